// The words of a small code by brute force.
#pragma once

#include <gtest/gtest.h>

#include <set>

#include "lib/invariants/words/word_pool.hpp"
#include "tests/support/naive.hpp"

namespace codequiv::detail {

using Words = std::set<std::vector<Element>>;

inline std::size_t weight_of(const std::vector<Element>& word) {
  return word.size() - static_cast<std::size_t>(std::ranges::count(word, 0U));
}

/// With first entry 1. `minimal` leaves out those whose zeros span no hyperplane.
inline Words naive_words(const Matrix& basis, bool minimal) {
  Words words;
  for (const Matrix& line : naive::all_subspaces(basis.field(), basis.rows(), 1)) {
    const Matrix row = naive::echelon(naive::product(line, basis)).basis;
    std::vector<Element> word;
    Indices zeros;
    for (std::size_t j = 0; j < row.columns(); ++j) {
      if (word.emplace_back(row.at(0, j)) == 0) zeros.push_back(j);
    }
    if (!minimal || naive::rank(naive::columns_of(basis, zeros)) + 1 == basis.rows())
      words.insert(word);
  }
  return words;
}

inline Words up_to(Words words, std::size_t weight) {
  std::erase_if(words, [&](const auto& word) { return weight_of(word) > weight; });
  return words;
}

inline Words words_in(std::span<const WordClass> classes, std::size_t length) {
  Words words;
  for (const WordClass& one : classes) {
    for (std::size_t i = 0; i < one.size(); ++i) {
      std::vector<Element> word(length);
      for (std::size_t j = 0; j < one.weight; ++j) word[one.support(i)[j]] = one.entries_of(i)[j];
      EXPECT_TRUE(words.insert(word).second);
    }
  }
  return words;
}

}  // namespace codequiv::detail
