// Codes with large hulls, codes made of parts, and several codes under one map.
#include <algorithm>
#include <set>

#include "field/dense/copy.hpp"
#include "tests/support/code_families.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/settings.hpp"
#include "tests/support/table_graph.hpp"

namespace codequiv {
namespace {

using namespace testing_support;
using Codes = std::vector<Code>;

bool carries(const Codes& a, const Codes& b, const Map& map) {
  return std::ranges::equal(a, b, [&](const Code& x, const Code& y) {
    return verify_map({x.generator_matrix()}, {y.generator_matrix()}, map);
  });
}

/// Returns the method.
std::string expect_map_onto_a_copy(const Codes& codes) {
  const Codes copy = shuffled(codes, 1);
  const EquivalenceResult result = decide_equivalence(codes, copy);
  EXPECT_TRUE(result.map && carries(codes, copy, *result.map)) << result.reason;
  return result.method;
}

void expect_group_and_form(const Codes& codes, const std::string& order) {
  const AutomorphismGroup group = automorphism_group(codes);
  EXPECT_EQ(group.order, order);
  for (const Map& map : group.generators) EXPECT_TRUE(carries(codes, codes, map));
  EXPECT_EQ(canonical_form(codes).hash,
            canonical_form(shuffled(codes, 2), {.threads = 3, .backend = Backend::portable}).hash)
      << order;
  expect_map_onto_a_copy(codes);
}

Code self_dual(Element q, std::size_t n, std::uint64_t seed = 1) {
  return Code(random_generator_matrix({Field(q), n, n / 2, n / 2}, seed));
}

/// MacKay's bicycle code [C | C^T]: binary, self-dual and spanned by words of this weight.
Code sparse_code(std::size_t half, std::size_t weight) {
  naive::Random random(1);
  Bivariate a;
  for (const std::size_t i : naive::random_permutation(half, random)) {
    if (2 * a.size() < weight) a.emplace_back(i, 0);
  }
  Bivariate b = a;
  for (auto& [i, j] : b) i = (half - i) % half;
  return bicycle(half, 1, a, b)[0];
}

/// Some random rows with their shifts within blocks, and so a group of order `period` at least.
Code quasi_cyclic(const Field& field, std::size_t period, std::size_t blocks,
                  naive::Random& random) {
  const Matrix seeds =
      naive::sparse_matrix(field, 1 + random() % 2, period * blocks, 1 + random() % 4, random);
  Matrix rows(field, seeds.rows() * period, seeds.columns());
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    for (std::size_t j = 0; j < rows.columns(); ++j)
      rows.set(i, j, seeds.at(i / period, j / period * period + (i + j) % period));
  }
  return Code(rows);
}

TEST(Structured, FormsAndGroupsOfQuasiCyclicCodesAreInvariant) {
  naive::Random random(1);
  for (unsigned round = 0; round < 80; ++round) {
    const Field field(2 + round % 4);
    const Codes code{quasi_cyclic(field, 4 + random() % 9, 2 + random() % 3, random)};
    expect_group_and_form(code, automorphism_group(shuffled(code, 3)).order);
  }
}

TEST(Structured, AlgebraicCodesHaveTheirKnownGroups) {
  expect_group_and_form({extended_quadratic_residue(23)}, "244823040");  // M24
  expect_group_and_form({extended_quadratic_residue(31)}, "14880");      // PSL(2, 31)
  expect_group_and_form({extended_quadratic_residue(71)}, "178920");
  expect_group_and_form({reed_muller(2, 5)}, "319979520");  // AGL(5, 2)
  expect_group_and_form({reed_muller(2, 6)}, "1290157424640");
  expect_group_and_form({bch(6, 2)}, "378");
  expect_group_and_form({reed_solomon(Field(31), 31, 10)}, "930");  // AGL(1, 31)
}

// Its words are too many, and only its group makes the search short: both passes are needed.
TEST(Structured, ALargeGroupShortensTheCanonicalSearch) {
  const Codes code{reed_muller(3, 8)};
  EXPECT_EQ(canonical_form(code).hash, canonical_form(shuffled(code, 1)).hash);
}

TEST(Structured, EqualWeightEnumeratorsAreToldApart) {
  const EquivalenceResult result =
      decide_equivalence(reed_muller(2, 5), extended_quadratic_residue(31));
  EXPECT_EQ(result.verdict, Verdict::inequivalent);
  EXPECT_EQ(result.method, "words");
}

TEST(Structured, SelfDualCodesOverEveryKindOfField) {
  for (const auto& [q, n] :
       {std::pair(2U, 56U), {3U, 36U}, {5U, 22U}, {7U, 24U}, {127U, 16U}, {65537U, 10U}}) {
    const Codes code{self_dual(q, n)};
    expect_map_onto_a_copy(code);
    EXPECT_EQ(canonical_form(code).hash, canonical_form(shuffled(code, 2)).hash) << q;
    EXPECT_EQ(decide_equivalence(code[0], self_dual(q, n, 2)).verdict, Verdict::inequivalent) << q;
  }
}

TEST(Structured, SamplesFindAMapAndRefuteNone) {
  const Code code = self_dual(31, 36);
  EXPECT_EQ(expect_map_onto_a_copy({code}), "samples");
  EXPECT_EQ(expect_map_onto_a_copy({sparse_code(89, 16)}), "samples");
  std::stop_source stop;
  int rounds = 0;
  const auto stop_after_some = [&](const Progress& progress) {
    if (progress.stage == "sampling" && progress.fraction == 0 && ++rounds == 4)
      stop.request_stop();
  };
  const EquivalenceResult result = decide_equivalence(
      code, self_dual(31, 36, 2), {.stop = stop.get_token(), .progress = stop_after_some});
  EXPECT_EQ(result.verdict, Verdict::undecided);
  EXPECT_TRUE(contains(result.reason, "the hull has dimension 18 at length 36; tried: a search"));
  EXPECT_TRUE(contains(result.reason, "samples from"));
}

TEST(Structured, EasyCodesSeekNoWords) {
  for (const std::size_t hull : {0U, 1U, 12U}) {
    const Code code(random_generator_matrix({Field(), 200, 100, hull}, 1));
    std::set<std::string> stages;
    const Options watched{.progress = [&](const Progress& p) { stages.emplace(p.stage); }};
    decide_equivalence(code, code, watched);
    canonical_form(code, watched);
    EXPECT_TRUE(stages.contains("search"));
    EXPECT_FALSE(stages.contains("light words") || stages.contains("sampling"));
  }
}

TEST(Structured, AHardCodeObeysTheMemoryLimit) {
  EXPECT_TRUE(
      fails_with<Stopped>([] { automorphism_group(self_dual(2, 200), {.memory_limit = 100'000}); },
                          "; the hull has dimension 100"));
}

TEST(Parts, SumsAndRepeatsHaveWreathProducts) {
  const Code e8 = reed_muller(1, 3);
  const Code golay = extended_quadratic_residue(23);
  const Code zero(Matrix(Field(), 0, 3));
  expect_group_and_form({direct_sum({e8, e8, e8})}, std::to_string(1344ULL * 1344 * 1344 * 6));
  expect_group_and_form({direct_sum({e8, zero, golay, dual(zero)})},
                        std::to_string(1344ULL * 36 * 244823040));
  const Code doubled(
      naive::columns_of(e8.generator_matrix(), {0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7}));
  expect_group_and_form({doubled}, std::to_string(1344 * 256));
  expect_group_and_form({dual(doubled)}, std::to_string(1344 * 256));
  EXPECT_EQ(
      decide_equivalence(doubled, dual(dual(direct_sum({e8, Code(Matrix(Field(), 0, 8))})))).reason,
      "their repeated columns differ");
  EXPECT_EQ(decide_equivalence(direct_sum({e8, golay}), reed_muller(2, 5)).reason,
            "their direct summands differ");
}

TEST(Parts, OneClassOfRepeatsInEachOrbitHasGenerators) {
  // The Hamming code's seven columns twice, and its parity three times.
  const Code code(naive::columns_of(reed_muller(1, 3).generator_matrix(),
                                    {0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7, 7}));
  const AutomorphismGroup group = automorphism_group(code);
  std::vector<gi::Permutation> generators;
  std::size_t within_classes = 0;
  for (const Map& map : group.generators) {
    generators.emplace_back(map.permutation.begin(), map.permutation.end());
    if (std::ranges::all_of(detail::index_range(0, 7),
                            [&](std::size_t j) { return map.permutation[j] % 8 == j; }))
      ++within_classes;
  }
  EXPECT_EQ(within_classes, 3U);
  EXPECT_EQ(group.order, std::to_string(168 * 128 * 6));
  EXPECT_EQ(std::to_string(group_size(17, generators)), group.order);
}

TEST(Parts, ALongCodeOfLowDimensionNeedsNoProjector) {
  const Code code(random_generator_matrix({Field(), 20000, 6}, 1));
  const Options small{.memory_limit = 10 << 20};
  const Code copy = shuffled({code}, 1)[0];
  EXPECT_EQ(permute(code, decide_equivalence(code, copy, small).map.value().permutation), copy);
  EXPECT_EQ(canonical_form(code, small).hash, canonical_form(copy, small).hash);
}

TEST(Parts, OneRepeatInALongCodeIsFound) {
  for (const Element q : {2U, 3U}) {
    naive::Indices columns(601);
    for (std::size_t j = 0; j < 600; ++j) columns[j] = j;
    for (const std::size_t repeated : {0U, 599U}) {
      columns.back() = repeated;
      const Code code(naive::columns_of(random_generator_matrix({Field(q), 600, 300}, 1), columns));
      const Code plain(random_generator_matrix({Field(q), 601, 300}, 2));
      EXPECT_EQ(decide_equivalence(code, plain).method, "parts");
      EXPECT_EQ(decide_equivalence(dual(code), dual(plain)).method, "parts");
    }
  }
}

TEST(Joint, QuantumCodesHaveTheirKnownGroups) {
  expect_group_and_form(bicycle_72(), "432");
  expect_group_and_form(with_exchange(bicycle_72()), "864");
  expect_group_and_form(toric(6), "288");
}

TEST(Joint, AgreesWithBruteForce) {
  naive::Random random(1);
  for (unsigned round = 0; round < 60; ++round) {
    const auto draw = [&](std::size_t k) {
      return Code(naive::sparse_matrix(Field(2 + round % 3), k, 5, 1 + round % 2, random));
    };
    const Codes a{draw(1 + round % 4), draw(1 + round / 4 % 4)};
    const Codes b{shuffled(a, round)[0], shuffled(a, round + round % 2)[1]};
    std::size_t order = 0;
    bool same = false;
    Map map{{0, 1, 2, 3, 4}};
    do {
      const Codes image{permute(a[0], map.permutation), permute(a[1], map.permutation)};
      order += image == a ? 1U : 0U;
      same = same || image == b;
    } while (std::ranges::next_permutation(map.permutation).found);
    expect_group_and_form(a, std::to_string(order));
    std::vector<gi::Permutation> generators;
    for (const Map& g : automorphism_group(a).generators)
      generators.emplace_back(g.permutation.begin(), g.permutation.end());
    EXPECT_EQ(group_size(5, generators), order);
    EXPECT_EQ(decide_equivalence(a, b).verdict, same ? Verdict::equivalent : Verdict::inequivalent);
    EXPECT_EQ(canonical_form(a).hash == canonical_form(b).hash, same);
  }
}

TEST(Joint, RefusesCodesThatShareNoCoordinates) {
  const Code four(Matrix(Field(), 1, 4));
  EXPECT_THROW(canonical_form(Codes{}), std::invalid_argument);
  EXPECT_THROW(canonical_form({four, Code(Matrix(Field(), 1, 5))}), std::invalid_argument);
  EXPECT_THROW(automorphism_group({four, Code(Matrix(Field(3), 1, 4))}), std::invalid_argument);
  EXPECT_THROW(decide_equivalence(Codes{four}, Codes{four, four}), std::invalid_argument);
}

}  // namespace
}  // namespace codequiv
