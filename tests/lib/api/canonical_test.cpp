#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <map>
#include <sstream>

#include "tests/support/hulls.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/scratch.hpp"
#include "tests/support/settings.hpp"
#include "tests/support/subjects.hpp"
#include "tests/support/table_graph.hpp"

namespace codequiv {
namespace {

using Classes = std::map<std::string, Code>;

std::uint64_t gaussian_binomial(std::uint64_t q, std::size_t n, std::size_t k) {
  if (k == 0 || k == n) return 1;
  std::uint64_t power = 1;
  for (std::size_t i = 0; i < k; ++i) power *= q;
  return gaussian_binomial(q, n - 1, k - 1) + power * gaussian_binomial(q, n - 1, k);
}

/// Each code of one more dimension that contains one of these.
Classes extensions(const Classes& smaller, unsigned form) {
  Classes larger;
  for (const auto& [hash, code] : smaller) {
    const Matrix basis = code.generator_matrix();
    const std::size_t k = basis.rows();
    const auto pivots = naive::echelon(basis).pivots;
    for (const Matrix& line : naive::all_subspaces(code.field(), code.length() - k, 1)) {
      Matrix rows(code.field(), k + 1, code.length());
      for (std::size_t j = 0, free = 0; j < code.length(); ++j) {
        for (std::size_t i = 0; i < k; ++i) rows.set(i, j, basis.at(i, j));
        if (std::ranges::count(pivots, j) == 0) rows.set(k, j, line.at(0, free++));
      }
      larger.emplace(canonical_form(Code(rows), {.form = form}).hash, Code(rows));
    }
  }
  return larger;
}

/// The number of classes of every dimension, whose sizes n! / |Aut| must add up to all subspaces.
std::size_t count_classes(const Field& field, std::size_t n, unsigned form = 2) {
  std::uint64_t factorial = 1;
  for (std::size_t i = 2; i <= n; ++i) factorial *= i;
  Classes classes{{"", Code(Matrix(field, 0, n))}};
  std::size_t count = 0;
  for (std::size_t k = 0; k <= n; ++k, classes = extensions(classes, form)) {
    std::uint64_t mass = 0;
    for (const auto& [hash, code] : classes)
      mass += factorial / std::stoull(automorphism_group(code).order);
    EXPECT_EQ(mass, gaussian_binomial(field.order(), n, k))
        << field.name() << " [" << n << ", " << k << "]";
    count += classes.size();
  }
  return count;
}

TEST(Census, BinaryCodesUpToLengthEight) {
  const std::array<std::size_t, 8> known{2, 4, 8, 16, 32, 68, 148, 342};
  for (std::size_t n = 1; n <= known.size(); ++n)
    EXPECT_EQ(count_classes(Field(), n), known[n - 1]);
  EXPECT_EQ(count_classes(Field(), 7, 3), known[6]);
}

TEST(Census, MassFormulaOverOtherFields) {
  for (const auto& [q, n] : {std::pair(3U, 6U), {4U, 5U}, {5U, 4U}, {8U, 4U}, {9U, 3U}})
    EXPECT_GT(count_classes(Field(q), n), n);
}

TEST(Group, IsGeneratedByItsGeneratorsAndMatchesBruteForce) {
  naive::Random random(1);
  for (unsigned round = 0; round < 40; ++round) {
    const Matrix rows =
        naive::sparse_matrix(Field(2 + round % 3), 1 + round % 4, 6, 1 + round % 2, random);
    const Matrix basis = naive::echelon(rows).basis;
    naive::Indices order{0, 1, 2, 3, 4, 5};
    std::size_t count = 0;
    do {
      if (naive::echelon(naive::columns_of(basis, order)).basis == basis) ++count;
    } while (std::ranges::next_permutation(order).found);
    const AutomorphismGroup group = automorphism_group(Code(rows));
    std::vector<gi::Permutation> generators;
    for (const Map& map : group.generators) {
      EXPECT_TRUE(verify_map({rows}, {rows}, map));
      generators.emplace_back(map.permutation.begin(), map.permutation.end());
    }
    EXPECT_EQ(group.order, std::to_string(count));
    EXPECT_EQ(testing_support::group_size(6, generators), count);
  }
}

TEST(Group, MatchesTheStoredOrders) {
  for (const auto& [name, order] : {std::pair("hamming-7", "168"),
                                    {"ternary-golay-11", "660"},
                                    {"rs-gf8-7-3", "7"},
                                    {"hamming-gf4-21", "64"}}) {
    EXPECT_EQ(automorphism_group(
                  read_code(testing_support::reference("codes/" + std::string(name) + ".txt")))
                  .order,
              order);
  }
  EXPECT_EQ(automorphism_group(Code(Matrix(Field(), {{1, 0, 1, 0}}))).orbits,
            (std::vector<naive::Indices>{{0, 2}, {1, 3}}));
}

TEST(CanonicalForm, IsIdempotentAndTheSameOnEveryBackEnd) {
  for (const CodeParameters& wanted : std::vector<CodeParameters>{{Field(2), 700, 300, 0},
                                                                  {Field(2), 300, 200, 3},
                                                                  {Field(2), 300, 150, 14},
                                                                  {Field(9), 40, 18, 18},
                                                                  {Field(127), 60, 30, 5}}) {
    const Code code(random_generator_matrix(wanted, 1));
    const CanonicalForm form = canonical_form(code);
    EXPECT_EQ(
        naive::echelon(naive::columns_of(code.generator_matrix(), form.map.permutation)).basis,
        form.matrices[0]);
    EXPECT_EQ(canonical_form(Code(form.matrices[0])).matrices[0], form.matrices[0]);
    for (unsigned threads = 1; const Backend backend : testing_support::available_backends()) {
      const Code other(scramble(code, threads));
      const CanonicalForm again = canonical_form(
          other, {.threads = threads++, .backend = backend, .method = Method::hermitian});
      EXPECT_EQ(again.hash, form.hash);
      EXPECT_EQ(permute(code, map_between(form, again).value().permutation), other);
    }
    EXPECT_FALSE(map_between(form, canonical_form(Code(random_generator_matrix(wanted, 2)))));
  }
}

// A version of the form must never change.
TEST(CanonicalForm, KeepsTheStoredHashes) {
  std::ifstream table(testing_support::reference("stored/code_hashes.txt"));
  int count = 0;
  for (std::string line; std::getline(table, line); ++count) {
    std::uint64_t q = 0;
    CodeParameters wanted{.field = Field(), .hull = 0};
    std::string hash;
    std::istringstream(line) >> q >> wanted.length >> wanted.dimension >> *wanted.hull >> hash;
    wanted.field = Field(q);
    const Group group = hash[0] == 'c'   ? Group::permutation
                        : hash[0] == 'm' ? Group::monomial
                                         : Group::semilinear;
    EXPECT_EQ(canonical_form(Code(random_generator_matrix(wanted, 0)), {.group = group}).hash, hash)
        << line;
  }
  EXPECT_EQ(count, 29);
}

TEST(Automorphisms, HaveFewGenerators) {
  for (const auto& subject : testing_support::quick_subjects()) {
    const AutomorphismGroup group = subject.automorphisms();
    const auto count = static_cast<double>(group.generators.size());
    EXPECT_LE(count, std::log2(std::stod(group.order)) + 1e-9) << subject.name;
    EXPECT_LE(count, 8) << subject.name;
  }
}

}  // namespace
}  // namespace codequiv
