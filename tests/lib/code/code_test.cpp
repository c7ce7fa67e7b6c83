#include <gtest/gtest.h>

#include <codequiv/codequiv.hpp>

#include "lib/code/map_check.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/settings.hpp"

namespace codequiv {
namespace {

using detail::SystematicForm;
using naive::echelon;

Matrix gram(const Matrix& a) { return naive::product(a, naive::transpose(a)); }

/// Calls the check on generator matrices of many fields, rates and ranks.
void for_sample_matrices(const std::function<void(const Matrix&, naive::Random&)>& check) {
  naive::Random random(1);
  for (const Field& field : naive::sample_fields()) {
    const std::size_t n = field.order() == 2 ? 131 : 19;
    for (const std::size_t rows : {0 * n, n / 5, n / 2, n / 2 - 1, 4 * n / 5, 2 * n}) {
      SCOPED_TRACE(field.name() + ", " + std::to_string(rows) + " rows");
      check(naive::random_matrix(field, rows, n, random), random);
      check(naive::sparse_matrix(field, rows, n, n / 4, random), random);
    }
  }
}

TEST(Code, IsTheSpanOfItsRows) {
  for_sample_matrices([](const Matrix& rows, naive::Random&) {
    const Code code(rows);
    EXPECT_EQ(code.generator_matrix(), echelon(rows).basis);
    const Matrix checks = code.parity_check_matrix();
    EXPECT_EQ(naive::rank(checks), code.length() - code.dimension());
    EXPECT_EQ(naive::product(rows, naive::transpose(checks)),
              Matrix(rows.field(), rows.rows(), checks.rows()));
    EXPECT_EQ(Code(Presentation{checks, true}), code);
    EXPECT_EQ(dual(code), Code(checks));
  });
}

TEST(Code, HullLiesInTheCodeAndItsDual) {
  for_sample_matrices([](const Matrix& rows, naive::Random&) {
    const Code code(rows);
    const Matrix words = hull(code).generator_matrix();
    EXPECT_EQ(words.rows(), naive::rank(rows) - naive::rank(gram(rows)));
    EXPECT_EQ(hull_dimension(code), words.rows());
    for (const Matrix& side : {rows, code.parity_check_matrix()}) {
      EXPECT_EQ(naive::product(words, naive::transpose(side)),
                Matrix(rows.field(), words.rows(), side.rows()));
    }
  });
}

// Equation (2) of the paper, as it is printed.
TEST(Projector, MatchesThePapersFormula) {
  for_sample_matrices([](const Matrix& rows, naive::Random&) {
    const Matrix g = echelon(rows).basis;
    std::optional<Matrix> expected;
    if (naive::rank(gram(g)) == g.rows())
      expected = naive::product(naive::transpose(g), naive::product(naive::inverse(gram(g)), g));
    for (const Backend backend : testing_support::available_backends())
      EXPECT_EQ(projector(Code(rows), {.backend = backend}), expected);
  });
}

TEST(Projector, IsRightWhenTheDimensionFillsWholeWords) {
  for (const std::size_t k : {63U, 64U, 65U}) {
    const Matrix g = random_generator_matrix({Field(), 140, k, 0}, k);
    EXPECT_EQ(projector(Code(g)),
              naive::product(naive::transpose(g), naive::product(naive::inverse(gram(g)), g)));
  }
}

TEST(MapCheck, AgreesWithEchelonFormsOnTrueAndNearlyTrueMaps) {
  for_sample_matrices([](const Matrix& rows, naive::Random& random) {
    naive::Indices map = naive::random_permutation(rows.columns(), random);
    const Code a(rows);
    const Code b(naive::columns_of(rows, map));
    EXPECT_EQ(permute(a, map), b);
    for (int swaps = 0; swaps < 2; ++swaps, std::swap(map[0], map[random() % map.size()])) {
      const bool expected = echelon(naive::columns_of(rows, map)).basis == b.generator_matrix();
      for (const auto& [name, context] : testing_support::settings_for(rows.field())) {
        EXPECT_EQ(carries_onto(context, SystematicForm::of(a), SystematicForm::of(b), map),
                  expected)
            << name;
      }
    }
  });
}

TEST(MapCheck, SeesOneWrongEntryInTheLastBandOfRows) {
  const std::size_t k = 5200;
  Matrix rows(Field(), k, k + 70);
  for (std::size_t i = 0; i < k; ++i) {
    rows.set(i, i, 1);
    rows.set(i, k + i % 70, 1);
  }
  const Code code(rows);
  EXPECT_EQ(Code(rows), code);
  rows.set(k - 1, k + 69, 1);
  EXPECT_NE(Code(rows), code);
}

TEST(Code, PuncturesAndShortens) {
  const Field f(3);
  const Code tetracode(Matrix(f, {{1, 0, 1, 1}, {0, 1, 1, 2}}));
  EXPECT_EQ(puncture(tetracode, {0}), Code(Matrix(f, {{0, 1, 1}, {1, 1, 2}})));
  EXPECT_EQ(puncture(tetracode, {3, 0, 1}), Code(Matrix(f, {{1}})));
  EXPECT_EQ(shorten(tetracode, {2}), Code(Matrix(f, {{1, 2, 2}})));
  EXPECT_EQ(shorten(tetracode, {1, 2}).dimension(), 0U);
  EXPECT_EQ(shorten(tetracode, {}), tetracode);
  EXPECT_EQ(puncture(tetracode, {0, 1, 2, 3}).length(), 0U);
  EXPECT_THROW(puncture(tetracode, {4}), std::invalid_argument);
  EXPECT_THROW(shorten(tetracode, {1, 1}), std::invalid_argument);
  EXPECT_THROW(permute(tetracode, {0, 1, 2}), std::invalid_argument);
}

// Proposition 9 of the paper.
TEST(Code, ShorteningOnAnInformationSetOfTheHullRemovesIt) {
  for (const Field& field : {Field(2), Field(3), Field(4)}) {
    const Code code(random_generator_matrix({field, 40, 17, 5}, 1));
    const Code shortened = shorten(code, echelon(hull(code).generator_matrix()).pivots);
    EXPECT_EQ(shortened.dimension(), 12U);
    EXPECT_EQ(hull_dimension(shortened), 0U);
  }
}

void expect_random_code(const Field& field, std::size_t n, std::size_t k, std::size_t h) {
  const Matrix g = random_generator_matrix({field, n, k, h}, n + k);
  EXPECT_EQ(naive::rank(g), k);
  EXPECT_EQ(k - naive::rank(gram(g)), h) << field.name() << " [" << n << ", " << k << "]";
}

TEST(Random, DrawsExactlyTheHullsThatExist) {
  for (const Field& field : {Field(2), Field(3), Field(4), Field(5)}) {
    for (std::size_t n = 1; n <= (field.order() == 2 ? 6 : 4); ++n) {
      for (std::size_t k = 0; k <= n; ++k) {
        std::vector<bool> exists(n + 1);
        for (const Matrix& g : naive::all_subspaces(field, n, k))
          exists[k - naive::rank(gram(g))] = true;
        for (std::size_t h = 0; h <= n; ++h) {
          if (exists[h]) {
            expect_random_code(field, n, k, h);
          } else {
            EXPECT_THROW(random_generator_matrix({field, n, k, h}, 1), std::invalid_argument);
          }
        }
      }
    }
  }
}

TEST(Random, DrawsLargeHullsOverEveryField) {
  for (const Field& field : naive::sample_fields()) {
    for (const std::size_t h : {0U, 1U, 7U, 12U}) expect_random_code(field, 24, 12, h);
  }
  expect_random_code(Field(), 200, 100, 100);
}

TEST(Random, ASeedGivesTheSameMatrixEverywhere) {
  const Matrix g = random_generator_matrix({Field(), 300, 140, 3}, 9);
  for (const Backend backend : testing_support::available_backends()) {
    EXPECT_EQ(
        random_generator_matrix({Field(), 300, 140, 3}, 9, {.threads = 3, .backend = backend}), g);
    EXPECT_EQ(scramble(Code(g), 1, {.backend = backend}), scramble(Code(g), 1));
  }
  EXPECT_NE(random_generator_matrix({Field(), 300, 140, 3}, 10), g);
  EXPECT_NE(echelon(g).basis, g);
}

TEST(Budget, CallsWithoutAVerdictThrow) {
  const Matrix g = random_generator_matrix({Field(), 300, 140}, 1);
  EXPECT_TRUE(testing_support::fails_with<Stopped>([&] { Code(g, {.memory_limit = 1000}); },
                                                   "the memory limit is 0.977 KiB"));
  EXPECT_THROW(projector(Code(g), {.time_limit = std::chrono::seconds(0)}), Stopped);
  EXPECT_TRUE(testing_support::fails_with<Stopped>(
      [] {
        random_generator_matrix({Field(), 1ULL << 40, 1ULL << 39}, 1);
      },
      "this process may use"));
}

}  // namespace
}  // namespace codequiv
