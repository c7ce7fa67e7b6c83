#include <gtest/gtest.h>

#include <codequiv/codequiv.hpp>

#include "lib/base/call.hpp"
#include "lib/solve/policies/live.hpp"
#include "lib/solve/search/image_pair.hpp"
#include "tests/support/hulls.hpp"
#include "tests/support/naive.hpp"

namespace codequiv::detail {
namespace {

/// Checks any map that is found by plain elimination. The hulls must have the same dimension.
Verdict verdict_of_images(const ColouredCodes& a, const ColouredCodes& b, unsigned frobenius = 0) {
  Call call({});
  const Context context = call.context(a.codes[0].field());
  const GramInverse gram_a = invert_gram(context, a.form(0), frobenius);
  const GramInverse gram_b = invert_gram(context, b.form(0), frobenius);
  ImagePair images(context, {a, gram_a}, {b, gram_b});
  ImagePair::Outcome match = images.refine();
  if (!match.settled) {
    const Pair pair{.context = context, .group = *a.group, .images = &images};
    if (auto found = try_short_cuts(live::short_cuts(live::Moment::after_images), pair))
      match.map = found->map;
  }
  if (!match.map) return match.settled ? Verdict::inequivalent : Verdict::undecided;
  const Indices& permutation = match.map->permutation;
  EXPECT_EQ(naive::echelon(naive::columns_of(a.codes[0].generator_matrix(), permutation)).basis,
            naive::echelon(b.codes[0].generator_matrix()).basis);
  return Verdict::equivalent;
}

Verdict verdict_on_a_copy(const Code& code, unsigned frobenius = 0) {
  return verdict_of_images(uncoloured({code}), uncoloured({Code(scramble(code, 7))}), frobenius);
}

// A key that was no invariant would refute some of these. Over GF(8) a Hermitian product has one
// hull on its left and another on its right.
TEST(ImageMatch, NeverRefutesAnEquivalentPair) {
  naive::Random random(1);
  for (const auto& [q, frobenius] : {std::pair{2U, 0U}, {3U, 0U}, {4U, 1U}, {5U, 0U}, {8U, 1U}}) {
    std::size_t found_beside_a_hull = 0;
    for (std::size_t trial = 0; trial < 80; ++trial) {
      const std::size_t n = 12 + random() % 30;
      const Code code(naive::sparse_matrix(Field(q), 3 + random() % 7, n, 1 + trial % 2, random));
      const Verdict verdict = verdict_on_a_copy(code, frobenius);
      ASSERT_NE(verdict, Verdict::inequivalent) << q << ", trial " << trial;
      if (verdict == Verdict::equivalent && hull_dimensions(code)[frobenius] > 0)
        ++found_beside_a_hull;
    }
    EXPECT_GT(found_beside_a_hull, 0) << q;
  }
}

TEST(ImageMatch, DecidesRandomCodesWithSmallHulls) {
  for (const auto& [q, h] : {std::pair{2U, 0U},
                             {2U, 1U},
                             {2U, 2U},
                             {2U, 5U},
                             {3U, 1U},
                             {3U, 3U},
                             {9U, 2U},
                             {127U, 1U}}) {
    const Code hull(random_generator_matrix({Field(q), 260, h, h}, 1));
    const Code a(testing_support::code_around(hull, 40, 2));
    const Code other(testing_support::code_around(hull, 40, 3));
    EXPECT_EQ(verdict_on_a_copy(a), Verdict::equivalent) << q << ", hull " << h;
    EXPECT_EQ(verdict_of_images(uncoloured({a}), uncoloured({other})), Verdict::inequivalent)
        << q << ", hull " << h;
  }
}

TEST(ImageMatch, KeepsColours) {
  ColouredCodes a = uncoloured({Code(random_generator_matrix({Field(), 100, 30, 1}, 1))});
  ColouredCodes b = a;
  a.colours[3] = 1;
  b.colours[4] = 1;
  EXPECT_EQ(verdict_of_images(a, a), Verdict::equivalent);
  EXPECT_EQ(verdict_of_images(a, b), Verdict::inequivalent);
}

// No refinement splits an orbit of the cyclic shift.
TEST(ImageMatch, GuessesItsWayThroughADoubleCirculantCode) {
  constexpr std::size_t m = 131;
  naive::Random random(2);
  for (const auto& [q, h] : {std::pair(2U, 0U), {5U, 0U}, {5U, 1U}}) {
    Code code;
    while (code.length() == 0 || hull(code).dimension() != h) {
      const Matrix row = naive::random_matrix(Field(q), 1, m, random);
      Matrix basis(Field(q), m, 2 * m);
      for (std::size_t i = 0; i < m; ++i) {
        basis.set(i, i, 1);
        for (std::size_t j = 0; j < m; ++j) basis.set(i, m + (i + j) % m, row.at(0, j));
      }
      code = Code(basis);
    }
    EXPECT_EQ(verdict_on_a_copy(code), Verdict::equivalent) << q << ", hull " << h;
  }
}

TEST(ImageMatch, GuessesAtAnInvolutionBesideAHull) {
  for (const std::size_t h : {1U, 2U}) {
    // The words (u + v, u - v) over GF(3) have the hulls of both halves.
    const Matrix u = random_generator_matrix({Field(3), 150, 20, h}, 1);
    const Matrix v = random_generator_matrix({Field(3), 150, 20, 0}, 2);
    Matrix rows(Field(3), 40, 300);
    for (std::size_t e = 0; e < u.rows() * rows.columns(); ++e) {
      const auto [i, j] = std::pair(e / 300, e % 300);
      rows.set(i, j, u.at(i, j % 150));
      rows.set(20 + i, j, j < 150 ? v.at(i, j) : Field(3).negate(v.at(i, j - 150)));
    }
    EXPECT_EQ(verdict_on_a_copy(Code(rows)), Verdict::equivalent) << h;
  }
}

TEST(ImageMatch, LeavesTheHullOfAllOnesToTheSearch) {
  const Code code(testing_support::code_around(testing_support::all_ones(Field(), 512), 21, 1));
  EXPECT_EQ(verdict_on_a_copy(code), Verdict::undecided);
  EXPECT_EQ(decide_equivalence(code, Code(scramble(code, 2))).verdict, Verdict::equivalent);
}

TEST(ImageMatch, DecidesLongCodesWithoutRoomForTheProjector) {
  for (const auto& [n, h] : {std::pair{600U, 1U}, {8200U, 0U}}) {
    const Code a(random_generator_matrix({Field(), n, 100, h}, 1));
    const Options tight{.memory_limit = Projector::bytes(SystematicForm::of(a))};
    const Code b(scramble(a, 2));
    const EquivalenceResult result = decide_equivalence(a, b, tight);
    ASSERT_EQ(result.verdict, Verdict::equivalent) << n;
    EXPECT_EQ(apply(result.map.value(), a), b);
    const Code other(random_generator_matrix({Field(), n, 100, h}, 3));
    EXPECT_EQ(decide_equivalence(a, other, tight).verdict, Verdict::inequivalent) << n;
  }
}

}  // namespace
}  // namespace codequiv::detail
