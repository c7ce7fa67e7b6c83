#include "field/dense/rows.hpp"

#include <algorithm>
#include <numeric>

#include "field/arithmetic/quotients.hpp"

namespace codequiv::detail {

std::size_t leading_column(ConstView matrix, std::size_t i) {
  for (std::size_t w = 0; w < matrix.words(); ++w) {
    if (const Word bits = matrix.row(i)[w]; bits != 0)
      return (w * word_bits + static_cast<std::size_t>(std::countr_zero(bits))) / matrix.width;
  }
  return matrix.columns;
}

std::size_t row_weight(ConstView matrix, std::size_t i) {
  std::size_t weight = 0;
  if (matrix.width == 1) {
    for (std::size_t w = 0; w < matrix.words(); ++w)
      weight += static_cast<std::size_t>(std::popcount(matrix.row(i)[w]));
  } else {
    for_each_entry(matrix, i, [&](std::size_t /*column*/, Element /*entry*/) { ++weight; });
  }
  return weight;
}

void pivot(const Context& context, View matrix, std::size_t row, std::size_t column) {
  const std::size_t words = matrix.words();
  if (const Element entry = matrix.at(row, column); entry != 1)
    context.kernels->scale(matrix.row(row), context.field.inverse(entry), words);
  for (std::size_t i = 0; i < matrix.rows; ++i) {
    if (const Element entry = matrix.at(i, column); i != row && entry != 0)
      context.kernels->subtract_multiple(matrix.row(i), entry, matrix.row(row), words);
  }
}

std::vector<Element> make_monic(const Context& context, View matrix) {
  const Quotients quotient(context.field);
  std::vector<Element> leaders(matrix.rows);
  for (std::size_t i = 0; i < matrix.rows; ++i) {
    if (const std::size_t j = leading_column(matrix, i); j < matrix.columns)
      leaders[i] = matrix.at(i, j);
    if (leaders[i] > 1)
      context.kernels->scale(matrix.row(i), quotient(1, leaders[i]), matrix.words());
  }
  return leaders;
}

// A hash only finds a slot: the rows are compared exactly.
Indices first_equal_rows(ConstView matrix) {
  const auto fold = [](Word hash, Word word) {
    return std::rotl((hash + word) * 0x9e3779b97f4a7c15, 29) * 0xd6e8feb86659fd93;
  };
  const std::size_t words = matrix.words();
  const std::size_t none = matrix.rows;
  Indices slots(std::bit_ceil(2 * matrix.rows), none);
  Indices first(matrix.rows);
  for (std::size_t i = 0; i < matrix.rows; ++i) {
    const Word* row = matrix.row(i);
    std::size_t slot = std::accumulate(row, row + words, Word{0}, fold) >> 32 & (slots.size() - 1);
    while (slots[slot] != none && !std::equal(row, row + words, matrix.row(slots[slot])))
      slot = (slot + 1) & (slots.size() - 1);
    if (slots[slot] == none) slots[slot] = i;
    first[i] = slots[slot];
  }
  return first;
}

std::strong_ordering compare(ConstView a, ConstView b) {
  auto order = std::pair(a.rows, a.columns) <=> std::pair(b.rows, b.columns);
  for (std::size_t i = 0; i < a.rows && std::is_eq(order); ++i) {
    order = std::lexicographical_compare_three_way(a.row(i), a.row(i) + a.words(), b.row(i),
                                                   b.row(i) + b.words());
  }
  return order;
}

}  // namespace codequiv::detail
