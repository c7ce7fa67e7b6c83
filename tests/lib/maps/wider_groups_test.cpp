// The monomial and semilinear groups, against every map of tiny codes.
#include <algorithm>
#include <map>
#include <set>

#include "field/arithmetic/integers.hpp"
#include "field/arithmetic/quotients.hpp"
#include "tests/support/code_families.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/naive.hpp"

namespace codequiv {
namespace {

using Codes = std::vector<Code>;
constexpr std::array wider{Group::monomial, Group::semilinear};

/// By the definition, entry by entry.
Matrix naive_image(const Matrix& rows, const Map& map) {
  const Field& field = rows.field();
  Matrix image(field, rows.rows(), rows.columns());
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    for (std::size_t j = 0; j < rows.columns(); ++j)
      image.set(i, j,
                field.multiply(map.scalars[j],
                               field.frobenius(rows.at(i, map.permutation[j]), map.frobenius)));
  }
  return naive::echelon(image).basis;
}

bool carries(const Code& a, const Code& b, const Map& map) {
  return naive_image(a.generator_matrix(), map) == naive::echelon(b.generator_matrix()).basis;
}

std::vector<Map> all_maps(const Field& field, std::size_t n, Group group) {
  std::vector<Map> maps;
  Map map{{}, std::vector<Element>(n, 1)};
  for (std::size_t j = 0; j < n; ++j) map.permutation.push_back(j);
  const auto next_scalars = [&] {
    return std::ranges::any_of(map.scalars,
                               [&](Element& x) { return (x = x % (field.order() - 1) + 1) != 1; });
  };
  for (; map.frobenius < (group == Group::semilinear ? field.degree() : 1); ++map.frobenius) {
    do {
      do {
        maps.push_back(map);
      } while (next_scalars());
    } while (std::ranges::next_permutation(map.permutation).found);
  }
  return maps;
}

/// The size of the group that they generate.
std::size_t closure_size(const Field& field, std::size_t n, const std::vector<Map>& generators) {
  std::vector<Map> found{all_maps(Field(), n, Group::monomial)[0]};
  const auto key = [](const Map& m) { return std::tuple(m.permutation, m.scalars, m.frobenius); };
  std::set seen{key(found[0])};
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const Map& next : generators) {
      Map both = next;
      both.frobenius = (next.frobenius + found[i].frobenius) % field.degree();
      for (std::size_t j = 0; j < n; ++j) {
        both.permutation[j] = found[i].permutation[next.permutation[j]];
        both.scalars[j] =
            field.multiply(next.scalars[j],
                           field.frobenius(found[i].scalars[next.permutation[j]], next.frobenius));
      }
      if (seen.insert(key(both)).second) found.push_back(both);
    }
  }
  return found.size();
}

void expect_brute_force(const Codes& a, const Codes& b, const std::vector<Map>& maps,
                        const Options& options) {
  const auto joint = [&](const Codes& onto, const Map& map) {
    return std::ranges::equal(a, onto,
                              [&](const Code& x, const Code& y) { return carries(x, y, map); });
  };
  const auto order = static_cast<std::size_t>(
      std::ranges::count_if(maps, [&](const Map& m) { return joint(a, m); }));
  const bool same = std::ranges::any_of(maps, [&](const Map& m) { return joint(b, m); });
  const AutomorphismGroup group = automorphism_group(a, options);
  EXPECT_EQ(group.order, std::to_string(order));
  EXPECT_EQ(closure_size(a[0].field(), a[0].length(), group.generators), order);
  for (const Map& map : group.generators) EXPECT_TRUE(joint(a, map));
  for (const auto& map : {decide_equivalence(a, b, options).map,
                          map_between(canonical_form(a, options), canonical_form(b, options))}) {
    EXPECT_EQ(map.has_value(), same);
    EXPECT_TRUE(!map || joint(b, *map));
  }
}

TEST(WiderGroups, AgreeWithBruteForce) {
  naive::Random random(1);
  for (const auto& [q, n] : {std::pair(2U, 4U), {3U, 4U}, {4U, 3U}, {5U, 3U}, {8U, 2U}, {9U, 2U}}) {
    const Field field(q);
    for (const Group group : wider) {
      const std::vector<Map> maps = all_maps(field, n, group);
      for (unsigned round = 0; round < 8; ++round) {
        Codes a;
        Codes b;
        const Map& map = maps[random() % maps.size()];
        for (unsigned i = 0; i <= round % 2; ++i) {
          a.emplace_back(
              naive::sparse_matrix(field, 1 + random() % (n - 1), n, 1 + round / 6, random));
          b.push_back(apply(round % 4 == 3 ? maps[random() % maps.size()] : map, a.back()));
        }
        expect_brute_force(a, b, maps, {.group = group});
      }
    }
  }
}

// The size of each class, counted among all subspaces, is the index of its group.
TEST(WiderGroups, MassFormulaOverAllSubspaces) {
  for (const auto& [q, n, k] : {std::array<std::size_t, 3>{3, 5, 2},
                                {3, 5, 3},
                                {4, 4, 2},
                                {5, 4, 2},
                                {8, 3, 2},
                                {9, 3, 1}}) {
    const Field field(q);
    const std::vector<Matrix> all = naive::all_subspaces(field, n, k);
    for (const Group group : wider) {
      if (group == Group::semilinear && field.degree() == 1) continue;
      std::map<std::string, std::pair<Code, std::size_t>> classes;
      for (const Matrix& rows : all) {
        const Code code(rows);
        ++classes.try_emplace(canonical_form(code, {.group = group}).hash, code, 0)
              .first->second.second;
      }
      std::size_t whole = group == Group::semilinear ? field.degree() : 1;
      for (std::size_t j = 1; j <= n; ++j) whole *= j * (q - 1);
      for (const auto& [hash, members] : classes)
        EXPECT_EQ(
            members.second * std::stoull(automorphism_group(members.first, {.group = group}).order),
            whole)
            << q;
    }
  }
}

void expect_planted(const Code& a, Group group) {
  SCOPED_TRACE(a.field().name() + ", length " + std::to_string(a.length()) + ", dimension " +
               std::to_string(a.dimension()));
  const Options options{.group = group};
  const Code b(scramble(a, 1, options));
  const auto map = decide_equivalence(a, b, options).map;
  ASSERT_TRUE(map);
  EXPECT_TRUE(verify_map({a.generator_matrix()}, {b.generator_matrix()}, *map, options));
  EXPECT_TRUE(verify_map({a.parity_check_matrix(), true}, {b.generator_matrix()}, *map, options));
  EXPECT_EQ(canonical_form(a, options).hash, canonical_form(b, options).hash);
}

TEST(WiderGroups, ProjectorsServeTernaryAndQuaternaryCodes) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    expect_planted(Code(random_generator_matrix({Field(3), 200, 90, seed * seed / 2}, seed)),
                   Group::monomial);
    const Code quaternary(random_generator_matrix({Field(4), 150, 80}, seed));
    expect_planted(quaternary, wider[seed % 2]);
    EXPECT_EQ(decide_equivalence(quaternary, Code(random_generator_matrix({Field(4), 150, 80}, 9)),
                                 {.group = Group::semilinear})
                  .verdict,
              Verdict::inequivalent);
  }
}

// Its projector has no zero off the diagonal, so only triangles refine it.
TEST(WiderGroups, ATernaryQuadraticResidueCode) {
  Matrix rows(Field(3), 37, 37);
  for (std::size_t i = 0; i < 37; ++i) {
    for (std::size_t x = 1; x < 37; ++x) rows.set(i, (i + x * x) % 37, 1);
  }
  EXPECT_EQ(automorphism_group(Code(rows), {.group = Group::monomial}).order,
            std::to_string(37 * 18 * 2));
  expect_planted(Code(rows), Group::monomial);
}

TEST(WiderGroups, WordsAndPowersServeLargerFields) {
  // The last three are out of reach of words, but their squares or cubes are not the whole space.
  for (const auto& [q, n, k] : {std::array<std::size_t, 3>{5, 30, 15},
                                {7, 20, 10},
                                {8, 18, 9},
                                {31, 40, 4},
                                {127, 14, 7},
                                {(1ULL << 61) - 1, 6, 2},
                                {5, 300, 22},
                                {9, 250, 20},
                                {7, 400, 12}})
    expect_planted(Code(random_generator_matrix({Field(q), n, k}, 1)), Group::semilinear);
}

TEST(WiderGroups, CrossRatiosServeCodesThatAreMds) {
  for (const auto& [q, n, k] :
       {std::array<std::size_t, 3>{65521, 24, 3}, {65536, 12, 6}, {2147483647, 10, 5}})
    expect_planted(Code(random_generator_matrix({Field(q), n, k}, 1)), Group::monomial);
  expect_planted(testing_support::reed_solomon(Field(13), 13, 5), Group::monomial);
}

TEST(WiderGroups, KnownOrders) {
  const auto order = [](const Code& code, Group group) {
    return automorphism_group(code, {.group = group}).order;
  };
  const Code hexacode(
      Matrix(Field(4), {{1, 0, 0, 1, 2, 2}, {0, 1, 0, 2, 1, 2}, {0, 0, 1, 2, 2, 1}}));
  EXPECT_EQ(order(hexacode, Group::monomial), "1080");
  EXPECT_EQ(order(hexacode, Group::semilinear), "2160");
  // A conic less a point has AGL(1, q), and the scalar matrices.
  EXPECT_EQ(order(testing_support::reed_solomon(Field(9), 9, 3), Group::semilinear),
            std::to_string(9 * 8 * 2 * 8));
  EXPECT_EQ(order(Code(Matrix(Field((1ULL << 61) - 1), {{1, 5}})), Group::monomial),
            "4611686018427387900");
}

TEST(WiderGroups, HashesOfDifferentGroupsDiffer) {
  std::set<std::string> digests;
  for (const Group group : {Group::permutation, Group::monomial, Group::semilinear})
    digests.insert(
        canonical_form(Code(Matrix(Field(), {{1, 1}})), {.group = group}).hash.substr(3));
  EXPECT_EQ(digests.size(), 3U);
}

TEST(WiderGroups, VerificationKeepsToTheGroup) {
  const Presentation a{Matrix(Field(4), {{1, 2}})};
  const Presentation b{Matrix(Field(4), {{1, 3}})};
  const Map scaling{{0, 1}, {1, 2}};
  const Map twist{{0, 1}, {1, 1}, 1};
  EXPECT_FALSE(verify_map(a, b, scaling));
  EXPECT_TRUE(verify_map(a, b, scaling, {.group = Group::monomial}));
  EXPECT_FALSE(verify_map(a, b, twist, {.group = Group::monomial}));
  EXPECT_TRUE(verify_map(a, b, twist, {.group = Group::semilinear}));
  for (const Map& bad :
       {Map{{0, 1}, {0, 0}}, Map{{0, 1}, {1, 4}}, Map{{0, 1}, {1}}, Map{{0, 1}, {1, 1}, 3}}) {
    EXPECT_FALSE(verify_map(a, b, bad, {.group = Group::semilinear}));
    EXPECT_THROW(apply(bad, Code(a)), std::invalid_argument);
  }
  EXPECT_THROW(automorphism_group(RationalMatrix(2), {.group = Group::monomial}),
               std::invalid_argument);
}

TEST(WiderGroups, ScalarsAreGeneratedInHugeFields) {
  EXPECT_EQ(detail::primitive_element(Field(2147483647)), 7U);
  EXPECT_EQ(detail::prime_divisors(4ULL * 1000000007 * 1000000009),
            (std::vector<std::uint64_t>{2, 1000000007, 1000000009}));
}

}  // namespace
}  // namespace codequiv
