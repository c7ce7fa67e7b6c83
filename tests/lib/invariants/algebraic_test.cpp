// The methods for textbook codes: relations, derived codes and evaluation points.
#include <gtest/gtest.h>

#include <numeric>

#include "lib/base/call.hpp"
#include "lib/code/evaluation_points.hpp"
#include "lib/invariants/derived/code_closure.hpp"
#include "lib/invariants/relations/character_transform.hpp"
#include "lib/invariants/relations/relation.hpp"
#include "lib/invariants/splitters/splitters.hpp"
#include "lib/maps/column_classes.hpp"
#include "tests/support/closure.hpp"
#include "tests/support/code_families.hpp"
#include "tests/support/naive_words.hpp"
#include "tests/support/settings.hpp"

namespace codequiv::detail {
namespace {

using testing_support::bch;
using testing_support::reed_muller;
using testing_support::reed_solomon;

std::uint64_t digit_product(std::uint64_t u, std::uint64_t s, std::uint64_t p) {
  std::uint64_t sum = 0;
  for (; u != 0; u /= p, s /= p) sum += u % p * (s % p);
  return sum % p;
}

// The function has few non-zero values, so that the definition is quick at any size.
TEST(CharacterTransform, MatchesItsDefinitionOnEveryBackEnd) {
  const Field residues(transform_prime);
  naive::Random random(1);
  for (const auto& [p, size] : {std::pair(2U, 256U),
                                {2U, 1U << 14},
                                {2U, 1U << 22},
                                {3U, 531441U},
                                {5U, 125U},
                                {7U, 2401U}}) {
    const Element root = residues.power(13, (transform_prime - 1) / p);
    ASSERT_NE(root, 1U);
    std::map<std::size_t, std::uint32_t> function;
    while (function.size() < 40)
      function[random() % size] = static_cast<std::uint32_t>(transform_prime - 1 - random() % 1000);
    for (const Backend backend : testing_support::available_backends()) {
      Call call({.backend = backend});
      std::vector<std::uint32_t> table(size);
      for (const auto& [u, value] : function) table[u] = value;
      character_transform(call.context(Field(p)), table);
      for (int trial = 0; trial < 200; ++trial) {
        const std::size_t s = random() % size;
        Element expected = 0;
        for (const auto& [u, value] : function)
          expected = residues.add(
              expected, residues.multiply(value, residues.power(root, digit_product(u, s, p))));
        ASSERT_EQ(table[p > 2 ? s : s / 256 * 256 + s % 16 * 16 + s / 16 % 16], expected)
            << p << ", " << size;
      }
    }
  }
}

std::vector<gi::Hash> values_at(const Relation& relation, IndexSpan base, IndexSpan targets) {
  std::vector<gi::Hash> values(targets.size());
  relation.values(gi::Permutation(base.begin(), base.end()),
                  gi::Permutation(targets.begin(), targets.end()), values);
  return values;
}

Map random_monomial_map(const Code& code, naive::Random& random) {
  Map map{naive::random_permutation(code.length(), random)};
  for (std::size_t j = 0; j < code.length(); ++j)
    map.scalars.push_back(1 + random() % (code.field().order() - 1));
  return map;
}

TEST(CosetTable, IsSymmetricAndInvariantUnderMonomialMaps) {
  naive::Random random(2);
  for (const auto& [q, k] :
       {std::pair(2U, 5U), {2U, 15U}, {3U, 6U}, {4U, 5U}, {5U, 4U}, {7U, 3U}, {8U, 3U}, {9U, 3U}}) {
    const Code code(random_generator_matrix({Field(q), 30, k}, 1));
    const Map map = random_monomial_map(code, random);
    Call call({});
    const auto of_code = coset_table(call.context(code.field()), code, 64);
    const auto of_image = coset_table(call.context(code.field()), apply(map, code), 64);
    for (std::size_t size = 1; size <= 3 && of_code->takes(size); ++size) {
      const auto values =
          values_at(*of_code, IndexSpan(map.permutation).first(size), map.permutation);
      EXPECT_EQ(values, values_at(*of_image, index_range(0, size), index_range(0, 30))) << q;
      EXPECT_GT(std::set(values.begin(), values.end()).size(), 3U) << q;
      for (std::size_t v = 0; v < 30; ++v) {
        Indices base = index_range(1, size - 1);
        base.push_back(v);
        EXPECT_EQ(values_at(*of_image, base, Indices{0})[0], values[v]) << q;
      }
    }
  }
}

// The coordinates of a Reed-Muller code are the points of an affine space.
TEST(CosetTable, FindsTheFourthPointOfAPlane) {
  Call call({});
  const auto values = values_at(*coset_table(call.context(Field()), reed_muller(1, 6), 64),
                                Indices{3, 17, 40}, index_range(0, 64));
  EXPECT_EQ(std::ranges::count(values, values[3 ^ 17 ^ 40]), 1);
}

TEST(WordsThroughBase, AreTheFlatThatFourPointsSpan) {
  Call call({});
  const auto values = values_at(*words_through_base(call.context(Field()), reed_muller(2, 7)),
                                Indices{0, 1, 2, 4}, index_range(0, 128));
  for (std::size_t v = 0; v < 128; ++v) EXPECT_EQ(values[v] != 0, v < 8) << v;
}

TEST(SupportCounts, CountTheWordsThroughTheBaseAndATarget) {
  WordClass words{7};
  const Words all = naive_words(bch(4, 2).generator_matrix(), false);
  Indices expected(15);
  for (const auto& word : all) {
    for (gi::Vertex v = 0; v < 15 && weight_of(word) == words.weight; ++v) {
      if (word[v] != 0) words.coordinates.push_back(v);
      expected[v] += word[2] * word[9] * word[v];
    }
  }
  ASSERT_GT(expected[2], 0U);
  Call call({});
  EXPECT_TRUE(std::ranges::equal(values_at(*support_counts(call.context(Field()), words, 15),
                                           Indices{2, 9}, index_range(0, 15)),
                                 expected));
}

/// Triangles on the first 300 coordinates, and squares on the others.
struct TrianglesAndSquares final : Relation {
  TrianglesAndSquares() : Relation(Kind::support_counts, 0) {}
  bool takes(std::size_t base_size) const override { return base_size == 1; }
  void values(gi::VertexSpan base, gi::VertexSpan targets,
              std::span<gi::Hash> values) const override {
    const gi::Vertex u = base[0];
    std::ranges::transform(targets, values.begin(), [&](gi::Vertex v) {
      const bool is_edge = u < 300 ? u / 3 == v / 3 && u != v : u / 4 == v / 4 && (u + v) % 2 == 1;
      return is_edge ? edge_value : 1 - edge_value;
    });
  }

  gi::Hash edge_value = 0;
};

// One of the two values makes the edges, and the other their complement.
TEST(CommonNeighbours, SplitARegularGraphOverAnyField) {
  for (const auto& [q, edge_value] : {std::pair(2U, 0U), {2U, 1U}, {4U, 0U}, {7U, 1U}}) {
    constexpr gi::Vertex n = 580;
    Call call({.threads = 3});
    const Context context = call.context(Field(q));
    const ColouredCodes codes{{Code(random_generator_matrix({Field(q), n, 2}, 1))},
                              Indices(n),
                              &MapGroup::permutations()};
    Workshop workshop;
    Facts facts(context, codes, workshop);
    auto relation = std::make_shared<TrianglesAndSquares>();
    relation->edge_value = edge_value;
    facts.relations.push_back(relation);
    const auto splitter = by_common_neighbours(
        {2, 32, [](const Facts& all, std::size_t /*base_size*/) { return all.relations[0].get(); },
         [](const Relation& /*relation*/, std::size_t order) { return Count(order); }, n})(facts);
    gi::Refinement refinement(n, {});
    Splitter::State state = splitter->root(refinement);
    EXPECT_TRUE(splitter->split(state, refinement));
    const gi::Partition& cells = refinement.partition();
    for (gi::Vertex v = 0; v < n; ++v)
      ASSERT_EQ(cells.cell_of(v), cells.cell_of(v < 300 ? 0 : 300)) << q;
  }
}

TEST(WordPool, KeepsItsLightestClassWhateverTheOrder) {
  naive::Random random(3);
  Call call({});
  for (const auto& [lone_capacity, bound] : {std::pair(40U, 4U), {39U, 3U}}) {
    for (int round = 0; round < 20; ++round) {
      WordPool pool(call.monitor(), 6, 20);
      pool.favour_lightest(3, lone_capacity);
      for (const std::size_t word : naive::random_permutation(40, random)) {
        std::vector<gi::Vertex> support(3 + word % 4);
        std::iota(support.begin(), support.end(), word);
        pool.add(support, std::vector<Element>(support.size(), 1));
      }
      ASSERT_EQ(pool.bound(), bound);
      EXPECT_EQ(pool.classes()[4].size(), bound == 4 ? 10U : 0U);
    }
  }
}

Matrix evaluations(const Field& field, const std::vector<EvaluationPoint>& points, std::size_t k) {
  Matrix rows(field, k, points.size());
  for (std::size_t j = 0; j < points.size(); ++j) {
    const auto [x, y, multiplier] = points[j];
    for (std::size_t i = 0; i < k; ++i)
      rows.set(
          i, j,
          field.multiply(multiplier, field.multiply(field.power(x, i), field.power(y, k - 1 - i))));
  }
  return rows;
}

TEST(EvaluationPoints, GiveTheCodeBackOrNothing) {
  naive::Random random(4);
  for (const auto& [q, n, k] : {std::tuple(13ULL, 13U, 5U),
                                {16ULL, 12U, 3U},
                                {27ULL, 20U, 17U},
                                {(1ULL << 61) - 1, 10U, 4U}}) {
    const Field field(q);
    const Code plain = reed_solomon(field, n, k);
    const Code code = apply(random_monomial_map(plain, random), plain);
    Call call({});
    const Context context = call.context(field);
    SystematicForm form = SystematicForm::of(code);
    EXPECT_EQ(Code(evaluations(field, evaluation_points(context, form).value(), k)), code);
    form.redundancy.set(k - 1, n - k - 1, field.add(form.redundancy.at(k - 1, n - k - 1), 1));
    EXPECT_FALSE(evaluation_points(context, form));
  }
}

TEST(CodeClosure, LeadsFromTheThirdOrderOfReedMullerToTheFirst) {
  Call call({});
  const Context context = call.context(Field());
  const auto members =
      testing_support::closure_of(context, MapGroup::permutations(), reed_muller(3, 9), 6);
  EXPECT_EQ(std::ranges::count(members, reed_muller(1, 9), &DerivedCode::code), 1);
}

TEST(CodeClosure, CarriesEachPowerOfTheScalars) {
  naive::Random random(5);
  const Code code = reed_solomon(Field(13), 13, 2);
  const Map map = random_monomial_map(code, random);
  Call call({});
  const Context context = call.context(code.field());
  const auto members = [&](const Code& seed) {
    return testing_support::closure_of(context, MapGroup::scalings(), seed, 40);
  };
  const auto of_image = members(apply(map, code));
  ASSERT_GT(of_image.size(), 5U);
  EXPECT_TRUE(
      std::ranges::equal(members(code), of_image, [&](const DerivedCode& a, const DerivedCode& b) {
        const Code moved = permute(a.code, map.permutation);
        return a.group == b.group &&
               (a.group == &MapGroup::permutations()
                    ? moved == b.code
                    : decide_equivalence(moved, b.code, {.group = Group::monomial})
                          .map.has_value());
      }));
}

TEST(ColumnClasses, TheFoldedDualIsTheDualOnTheDistinctColumns) {
  naive::Random random(7);
  const Field field(7);
  const Code code(random_generator_matrix({field, 9, 6}, 1));
  const Indices thrice = [] {
    Indices columns = index_range(0, 27);
    for (std::size_t& j : columns) j %= 9;
    return columns;
  }();
  const Code repeated(naive::columns_of(code.generator_matrix(), thrice));
  Map map = random_monomial_map(repeated, random);
  Call call({});
  const Context context = call.context(field);
  const ColumnClasses classes(context, SystematicForm::of(apply(map, repeated)),
                              MapGroup::scalings());
  EXPECT_EQ(classes.count(), 9U);
  for (Element& scalar : map.scalars) scalar = field.inverse(scalar);
  EXPECT_EQ(
      classes.folded_dual(context).into_code(),
      apply(map, Code(naive::columns_of(
                     dual_form(context, SystematicForm::of(code)).into_code().generator_matrix(),
                     thrice))));
}

// With the top variable t, RM(r, m) is RM(r, m - 1) + t RM(r - 1, m - 1). Its sums over the pairs
// are RM(r - 1, m - 1), which only the affine functions multiply into it.
TEST(BlockTower, APairingOfReedMullerGivesTheFirstOrder) {
  Blocks pairs{index_range(0, 128), 64};
  for (std::size_t& block : pairs.block_of) block %= 64;
  Blocks crossing{index_range(0, 128), 2};
  for (std::size_t& block : crossing.block_of) block /= 64;
  const auto tower = tower_through({crossing, pairs}, 128);
  ASSERT_EQ(tower.size(), 3U);
  Call call({});
  TowerCodes found = descend_tower(call.context(Field()), {reed_muller(3, 7)}, tower, 24);
  EXPECT_EQ(std::move(found.conductors.at(0)).into_code(), reed_muller(1, 7));
}

void expect_textbook_order(const std::vector<Code>& codes, Group group, const std::string& order) {
  naive::Random random(6);
  Map map = random_monomial_map(codes[0], random);
  if (group == Group::permutation) map.scalars.clear();
  std::vector<Code> images;
  images.reserve(codes.size());
  for (const Code& code : codes) images.push_back(apply(map, code));
  const Options options{.group = group, .form = 3};
  EXPECT_EQ(automorphism_group(images, options).order, order);
  EXPECT_EQ(canonical_form(codes, options).hash, canonical_form(images, options).hash) << order;
  EXPECT_EQ(decide_equivalence(codes, images, options).verdict, Verdict::equivalent) << order;
}

// On the whole affine line they have the maps ax + b, with the scalars and the field's
// automorphisms.
TEST(Textbook, ReedSolomonCodesUnderEachGroup) {
  expect_textbook_order({reed_solomon(Field(61), 61, 25)}, Group::permutation,
                        std::to_string(61 * 60));
  expect_textbook_order({reed_solomon(Field(16), 16, 8)}, Group::monomial,
                        std::to_string(16 * 15 * 15));
  expect_textbook_order({reed_solomon(Field(27), 27, 9)}, Group::semilinear,
                        std::to_string(27 * 26 * 26 * 3));
}

TEST(Textbook, ALongBchCodeByItsCosetTable) {
  expect_textbook_order({bch(10, 2)}, Group::permutation, "10230");
}

TEST(Textbook, AReedMullerCodeByItsDerivedCodes) {
  expect_textbook_order({reed_muller(3, 9)}, Group::permutation, "358201502736997192984166400");
}

// Each variable may gain any of 1, 3, 3, 4, 5, 8, 13 and 19 monomials, and two may be exchanged.
TEST(Textbook, APolarCodeByItsTower) {
  expect_textbook_order({testing_support::polar(8, 128)}, Group::permutation,
                        std::to_string(3ULL << 55));
}

// The maps of the curve that fix its point at infinity: r^3 (r^2 - 1) of them.
TEST(Textbook, AHermitianCodeByItsConjugates) {
  expect_textbook_order({testing_support::hermitian(4, 37)}, Group::permutation, "960");
}

// x^57 is Kasami's function, which only the maps a x^(2^i) keep.
TEST(Textbook, AnSBoxByCommonNeighbours) {
  expect_textbook_order({testing_support::power_function(10, 57)}, Group::permutation, "10230");
}

TEST(Textbook, JoinedWordsShowTheirRatios) {
  Matrix ones(Field(5), 1, 14);
  Matrix steps = ones;
  for (std::size_t j = 0; j < 14; ++j) {
    ones.set(0, j, 1);
    steps.set(0, j, j < 2 ? 1 : j < 5 ? 2 : j < 9 ? 3 : 4);
  }
  expect_textbook_order({Code(ones), Code(steps)}, Group::monomial,
                        std::to_string(4 * 2 * 6 * 24 * 120));
}

}  // namespace
}  // namespace codequiv::detail
