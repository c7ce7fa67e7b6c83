// The methods for sparse codes: given rows, clusters, short cycles and switching classes.
#include <gtest/gtest.h>

#include <mutex>
#include <set>

#include "lib/base/call.hpp"
#include "lib/invariants/sparse/sparse_sides.hpp"
#include "lib/invariants/sparse/word_graph.hpp"
#include "tests/support/code_families.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/hulls.hpp"
#include "tests/support/naive_words.hpp"
#include "tests/support/sparse_families.hpp"

namespace codequiv::detail {
namespace {

using namespace testing_support;
using DenseWord = std::vector<Element>;

std::size_t rank_of_words(const Field& field, const Words& words) {
  Matrix rows(field, words.size(), words.empty() ? 0 : words.begin()->size());
  for (std::size_t i = 0; const DenseWord& word : words) {
    for (std::size_t j = 0; j < word.size(); ++j) rows.set(i, j, word[j]);
    ++i;
  }
  return naive::rank(rows);
}

SparseRows first_rows(const Matrix& matrix, std::size_t count) {
  SparseRows rows;
  for (std::size_t i = 0; i < count; ++i) {
    std::vector<gi::Vertex> support;
    std::vector<Element> entries;
    for_each_entry(view(matrix), i, [&](std::size_t j, Element entry) {
      support.push_back(static_cast<gi::Vertex>(j));
      entries.push_back(entry);
    });
    rows.add(support, entries);
  }
  return rows;
}

Words offered_words(const Code& code, const SparseRows& checks, std::size_t weight) {
  Call call({});
  const Context context = call.context(code.field());
  const Membership membership(context, code);
  Words found;
  std::mutex mutex;
  const auto offer = [&](gi::VertexSpan support, std::span<const Element> entries) {
    const std::scoped_lock lock(mutex);
    DenseWord word(code.length());
    for (std::size_t e = 0; e < support.size(); ++e) word[support[e]] = entries[e];
    found.insert(word);
  };
  EXPECT_EQ(grow_clusters(context, {membership, checks, weight, true, UINT64_MAX}, offer),
            Growth::complete);
  return found;
}

TEST(Clusters, FindEveryMinimalWordWhicheverChecksAreUsed) {
  constexpr std::size_t weight = 5;
  for (const auto& [q, n] : {std::pair(2U, 24U), {3U, 15U}, {4U, 12U}}) {
    const Matrix checks = regular_checks(Field(q), n, 2, 3, 1);
    const Code code(Presentation{checks, true});
    const Words all = naive_words(code.generator_matrix(), false);
    const Words wanted = up_to(naive_words(code.generator_matrix(), true), weight);
    EXPECT_FALSE(wanted.empty()) << q;
    for (const std::size_t count : {checks.rows(), checks.rows() / 2, std::size_t{0}}) {
      const Words found = offered_words(code, first_rows(checks, count), weight);
      EXPECT_TRUE(std::ranges::includes(found, wanted) && std::ranges::includes(all, found))
          << q << ", " << count;
    }
  }
}

Words new_words_by_brute_force(const Code& code, std::size_t weight) {
  Words words = naive_words(code.generator_matrix(), false);
  const Words lighter = up_to(words, weight - 1);
  const std::size_t rank = rank_of_words(code.field(), lighter);
  std::erase_if(words, [&](const DenseWord& word) {
    if (weight_of(word) != weight) return true;
    Words more = lighter;
    more.insert(word);
    return rank_of_words(code.field(), more) == rank;
  });
  return words;
}

TEST(Clusters, ListJustTheWordsOutsideTheSpanOfLighterOnes) {
  for (const auto& [q, n] : {std::pair(2U, 20U), {3U, 12U}, {5U, 8U}}) {
    const Code code(regular_checks(Field(q), n, 2, 4, 2));
    Call call({});
    const Context context = call.context(code.field());
    SparseSides sides(context, code, 64 * code.length());
    for (std::size_t step = 0; step < 12; ++step) {
      const std::size_t weight = 1 + step / 2;
      ASSERT_TRUE(sides.complete(step % 2, weight, UINT64_MAX));
      const WordClass& words = sides.new_words(step % 2, weight).words;
      EXPECT_EQ(words_in({&words, 1}, n), new_words_by_brute_force(sides.side(step % 2), weight))
          << q << ", weight " << weight;
    }
  }
}

/// Returns what the log was told.
std::string expect_order_and_form(const std::vector<Code>& codes, const std::string& order) {
  std::string log;
  EXPECT_EQ(automorphism_group(codes, {.log = [&](std::string_view lines) { log += lines; }}).order,
            order);
  EXPECT_EQ(canonical_form(codes, {.form = 3}).hash,
            canonical_form(shuffled(codes, 1), {.form = 3}).hash);
  return log;
}

TEST(Clusters, SolveAToricCodeFromADenseBasis) {
  EXPECT_TRUE(contains(expect_order_and_form(shuffled(toric(20), 2), "3200"), "clusters: "));
}

TEST(ShortCycles, TellATriangleFromAHexagon) {
  LabelledWords edges;
  for (gi::Vertex v = 0; v < 9; ++v) {
    const gi::Vertex next = v < 3 ? (v + 1) % 3 : 3 + (v - 2) % 6;
    edges.add(0, std::vector<LabelledWords::Incidence>{{v, 1}, {next, 1}});
  }
  Call call({});
  const auto keys = ball_sizes(edges, std::vector<gi::Cell>(9), 400, call.monitor()).value();
  EXPECT_EQ(std::ranges::count(keys, keys[0]), 3);
  EXPECT_EQ(std::ranges::count(keys, keys[3]), 6);
}

// Over GF(2) the lengths 0 and 2 modulo 4 have different invariants.
TEST(SwitchingClasses, SplitTheHullOfAllOnesWithoutASearch) {
  for (const auto& [q, n] : {std::pair(2U, 400U), {2U, 402U}, {3U, 300U}, {4U, 300U}, {5U, 300U}}) {
    const Code code(code_around(all_ones(Field(q), n), 101, 1));
    EXPECT_TRUE(contains(expect_order_and_form({code}, "1"), "switching classes"))
        << q << ", " << n;
    const Code other(code_around(all_ones(Field(q), n), 101, 2));
    EXPECT_EQ(decide_equivalence(code, other).verdict, Verdict::inequivalent);
  }
}

EquivalenceResult decide_rows(const std::vector<Matrix>& a, const std::vector<Matrix>& b,
                              bool parity_check, Group group = Group::permutation) {
  std::array<std::vector<Presentation>, 2> sides;
  for (std::size_t i = 0; i < a.size(); ++i) {
    sides[0].push_back({a[i], parity_check});
    sides[1].push_back({b[i], parity_check});
  }
  EquivalenceResult result = decide_given(sides[0], sides[1], {.group = group});
  for (std::size_t i = 0; result.map && i < a.size(); ++i)
    EXPECT_EQ(apply(*result.map, Code(sides[0][i])), Code(sides[1][i]));
  return result;
}

TEST(GivenRows, FindAMapOfGeneratorsOrChecksUnderEachGroup) {
  for (const auto& [q, group] : {std::pair(2U, Group::permutation),
                                 {5U, Group::permutation},
                                 {5U, Group::monomial},
                                 {8U, Group::semilinear}}) {
    const std::vector a{regular_checks(Field(q), 240, 3, 6, 1)};
    for (const bool parity_check : {false, true})
      EXPECT_EQ(
          decide_rows(a, disguised_rows(a, 2, group != Group::permutation), parity_check, group)
              .method,
          "rows")
          << q;
  }
  const auto css = hypergraph_product(regular_checks(Field(), 12, 3, 4, 1),
                                      regular_checks(Field(), 12, 3, 4, 2));
  EXPECT_EQ(decide_rows(css, disguised_rows(css, 1), false).method, "rows");
}

TEST(GivenRows, ProveNothingWhenTheirGraphsDiffer) {
  const Matrix a = regular_checks(Field(), 240, 3, 6, 1);
  Matrix b = a;
  for (std::size_t j = 0; j < b.columns(); ++j) b.set(0, j, b.at(0, j) ^ b.at(1, j));
  const EquivalenceResult result = decide_rows({a}, disguised_rows({b}, 1), true);
  EXPECT_EQ(result.verdict, Verdict::equivalent);
  EXPECT_NE(result.method, "rows");
  EXPECT_EQ(decide_rows({a}, {regular_checks(Field(), 240, 3, 6, 2)}, true).verdict,
            Verdict::inequivalent);
}

TEST(GivenRows, AreNotMatchedByTheirSupportsAlone) {
  const Matrix a = regular_checks(Field(3), 240, 3, 6, 1);
  Matrix b = a;
  const std::size_t j = leading_column(view(a), 0);
  b.set(0, j, 3 - a.at(0, j));
  for (const Group group : {Group::permutation, Group::monomial})
    EXPECT_EQ(decide_rows({a}, {b}, false, group).verdict, Verdict::inequivalent);
  EXPECT_EQ(decide_given({{a, true}}, {{a, false}}).verdict, Verdict::inequivalent);
}

TEST(Verify, TakesSparseRowsAtTheirWordOnlyIfAllAgree) {
  const Presentation a{regular_checks(Field(5), 240, 3, 6, 1), true};
  const Presentation b{disguised_rows({a.matrix}, 1, true)[0], true};
  const Options monomial{.group = Group::monomial};
  const Map map = decide_given({a}, {b}, monomial).map.value();
  EXPECT_TRUE(verify_map(a, b, map, monomial));
  EXPECT_FALSE(verify_map(a, {b.matrix, false}, map, monomial));
  Map wrong = map;
  wrong.scalars[7] = 5 - wrong.scalars[7];
  EXPECT_FALSE(verify_map(a, b, wrong, monomial));
  Presentation fewer = b;
  for (std::size_t j = 0; j < b.matrix.columns(); ++j) fewer.matrix.set(0, j, 0);
  EXPECT_FALSE(verify_map(a, fewer, map, monomial));
}

}  // namespace
}  // namespace codequiv::detail
