#include <algorithm>
#include <set>

#include <codequiv/codequiv.hpp>

#include "tests/support/errors.hpp"
#include "tests/support/hulls.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/scratch.hpp"
#include "tests/support/settings.hpp"

namespace codequiv {
namespace {

using testing_support::contains;

/// The verdict, after checking any map against the oracle.
Verdict decide(const Matrix& a, const Matrix& b, const Options& options = {}) {
  const EquivalenceResult result = decide_equivalence(Code(a, options), Code(b, options), options);
  EXPECT_EQ(result.map.has_value(), result.verdict == Verdict::equivalent);
  EXPECT_EQ(result.reason.empty(), result.verdict == Verdict::equivalent);
  if (result.map) {
    EXPECT_EQ(naive::echelon(naive::columns_of(a, result.map->permutation)).basis,
              naive::echelon(b).basis);
    EXPECT_TRUE(verify_map({a}, {b}, *result.map));
  }
  return result.verdict;
}

/// The verdict of every method, which must be one.
Verdict decide_every_way(const Matrix& a, const Matrix& b) {
  const Verdict verdict = decide(a, b);
  for (const Method method : {Method::projector, Method::hermitian, Method::shortening})
    EXPECT_EQ(decide(a, b, {.method = method}), verdict);
  return verdict;
}

// Theorem 5 and Proposition 8 of the paper, and the methods for hulls, on every code of some small
// spaces.
TEST(Equivalence, AgreesWithBruteForceOnAllSmallCodes) {
  for (const auto& [q, n, k] : {std::array<std::size_t, 3>{2, 5, 2},
                                {2, 5, 3},
                                {3, 4, 2},
                                {4, 3, 1},
                                {5, 3, 2},
                                {8, 3, 1}}) {
    std::vector<Matrix> representatives;
    for (const Matrix& code : naive::all_subspaces(Field(q), n, k)) {
      bool known = false;
      for (const Matrix& other : representatives) {
        const bool same = naive::equivalent(code, other);
        ASSERT_EQ(decide_every_way(code, other),
                  same ? Verdict::equivalent : Verdict::inequivalent);
        known = known || same;
      }
      if (!known) representatives.push_back(code);
    }
    EXPECT_GT(representatives.size(), 2U);
  }
}

TEST(Equivalence, RefutesThePairThatPassesThePapersThreeStepTest) {
  const Code a(Matrix(Field(), {{0, 1, 0, 0, 0}, {1, 1, 1, 1, 1}}));
  const Code b(Matrix(Field(), {{1, 0, 1, 0, 0}, {0, 0, 0, 1, 0}}));
  const auto alike = [](const Code& x, const Code& y) {
    return naive::equivalent(x.generator_matrix(), y.generator_matrix());
  };
  // I = J = {1} and l = l' = 3, counting from 1.
  EXPECT_TRUE(alike(shorten(a, {0}), shorten(b, {0})));
  EXPECT_TRUE(alike(puncture(shorten(a, {0}), {1}), puncture(shorten(b, {0}), {1})));
  EXPECT_TRUE(alike(shorten(a, {2}), shorten(b, {2})));
  EXPECT_EQ(decide_every_way(a.generator_matrix(), b.generator_matrix()), Verdict::inequivalent);
}

TEST(Equivalence, DecidesPairsThatShareTheirHull) {
  std::vector<Code> hulls{testing_support::all_ones(Field(2), 60),
                          testing_support::all_ones(Field(3), 60)};
  for (const Element q : {2U, 3U, 4U, 27U, 127U}) {
    for (const std::size_t h : {1U, 3U, 8U})
      hulls.emplace_back(random_generator_matrix({Field(q), 60, h, h}, h));
  }
  for (const Code& hull : hulls) {
    const Matrix a = testing_support::code_around(hull, 25, 1);
    for (const Method method : {Method::automatic, Method::projector}) {
      EXPECT_EQ(decide(a, scramble(Code(a), 2), {.method = method}), Verdict::equivalent);
      EXPECT_EQ(decide(a, testing_support::code_around(hull, 25, 2), {.method = method}),
                Verdict::inequivalent);
    }
  }
}

TEST(Equivalence, FindsPlantedMapsOverEveryFieldAndRate) {
  for (const Field& field : naive::sample_fields()) {
    for (const std::size_t k : {1U, 9U, 15U, 25U}) {
      SCOPED_TRACE(field.name() + ", dimension " + std::to_string(k));
      const Matrix a = random_generator_matrix({field, 30, k, 0}, 1);
      EXPECT_EQ(decide(a, scramble(Code(a), 2)), Verdict::equivalent);
      if (k > 1) {
        EXPECT_EQ(decide(a, random_generator_matrix({field, 30, k, 0}, 3)), Verdict::inequivalent);
      }
    }
  }
}

TEST(Equivalence, GivesOneMapOnEveryBackEndAndThreadCount) {
  const Matrix a = random_generator_matrix({Field(), 1500, 700, 0}, 1);
  const Matrix b = scramble(Code(a), 2);
  std::set<std::vector<std::size_t>> maps;
  for (const Backend backend : testing_support::available_backends()) {
    for (const unsigned threads : {1U, 2U, 3U}) {
      const Options options{.threads = threads, .backend = backend};
      maps.insert(
          decide_equivalence(Code(a, options), Code(b, options), options).map.value().permutation);
    }
  }
  ASSERT_EQ(maps.size(), 1U);
  EXPECT_TRUE(verify_map({a}, {b}, {*maps.begin()}));
}

/// The binary cyclic code spanned by the shifts of one word.
Matrix cyclic_code(std::size_t length, const naive::Indices& support) {
  Matrix rows(Field(), length, length);
  for (std::size_t i = 0; i < length; ++i) {
    for (const std::size_t j : support) rows.set(i, (i + j) % length, 1);
  }
  return rows;
}

TEST(Equivalence, HandlesCodesWithLargeGroups) {
  // Reversible cyclic codes of odd length have trivial hulls. The last has zero columns.
  Matrix padded(Field(), 2, 200);
  padded.set(0, 5, 1);
  padded.set(1, 9, 1);
  for (const Matrix& a : {cyclic_code(17, {0, 3, 4, 5, 8}), cyclic_code(101, {0, 1}),
                          cyclic_code(105, {0, 35, 70}), padded}) {
    EXPECT_EQ(decide(a, scramble(Code(a), 1)), Verdict::equivalent);
  }
}

TEST(Equivalence, MatchesTheStoredResults) {
  const auto verdict_of = [](const std::string& name) {
    const auto matrix = [&](const char* side) {
      return read_presentation(testing_support::reference("codes/" + name + side)).matrix;
    };
    return decide(matrix(".a.txt"), matrix(".b.txt"));
  };
  for (const std::string name : {"gf2-64-32", "gf9-60-30", "gf2187-30-14", "gf65536-30-15"}) {
    EXPECT_EQ(verdict_of(name + "-yes"), Verdict::equivalent) << name;
    EXPECT_EQ(verdict_of(name + "-no"), Verdict::inequivalent) << name;
  }
  EXPECT_EQ(verdict_of("gf4-frobenius-twist"), Verdict::inequivalent);
}

TEST(Equivalence, SettlesDegenerateCodesByTheirParameters) {
  const Field f(5);
  EXPECT_EQ(decide(Matrix(f, 0, 4), Matrix(f, 2, 4)), Verdict::equivalent);
  EXPECT_EQ(decide(Matrix(f, 0, 0), Matrix(f, 0, 0)), Verdict::equivalent);
  EXPECT_EQ(decide(naive::identity(f, 2), Matrix(f, {{1, 2}, {2, 4}, {3, 3}})),
            Verdict::equivalent);
  EXPECT_EQ(decide_equivalence(Code(Matrix(f, 0, 3)), Code(Matrix(f, 0, 4))).reason,
            "the lengths differ: 3 and 4");
  EXPECT_EQ(decide_equivalence(Code(Matrix(f, {{1, 0}})), Code(Matrix(f, 0, 2))).reason,
            "the dimensions differ: 1 and 0");
  EXPECT_THROW(decide(Matrix(f, 1, 4), Matrix(Field(7), 1, 4)), std::invalid_argument);
  EXPECT_THROW(decide(Matrix(Field(9), 1, 4), Matrix(Field::parse("9", "x^2+1"), 1, 4)),
               std::invalid_argument);
}

TEST(Equivalence, ComparesHullsAndNamesItsMethod) {
  const auto code = [](Element q, std::size_t hull) {
    return Code(random_generator_matrix({Field(q), 40, 20, hull}, 1));
  };
  EXPECT_EQ(decide_equivalence(code(2, 0), code(2, 2)).reason,
            "the dimensions of the hulls differ: 0 and 2");
  for (const auto& [a, method] : {std::pair(code(2, 0), "projector"),
                                  {code(2, 2), "anchors"},
                                  {code(125, 20), "hermitian"}}) {
    EXPECT_EQ(decide_equivalence(a, a).method, method);
    EXPECT_EQ(method_name(a.field(), hull_dimensions(a)), method);
  }
}

TEST(Equivalence, ASpentBudgetIsUndecided) {
  const Code a(random_generator_matrix({Field(), 600, 300, 0}, 1));
  const Code b(random_generator_matrix({Field(), 600, 300, 0}, 2));
  std::stop_source stop;
  const auto stop_at_once = [&](const Progress&) { stop.request_stop(); };
  const std::vector<std::pair<Options, std::string>> cases{
      {{.time_limit = std::chrono::seconds(0)}, "time limit"},
      {{.time_limit = std::chrono::milliseconds(1), .method = Method::shortening}, "time limit"},
      {{.memory_limit = 50000}, "would take about"},
      {{.stop = stop.get_token(), .progress = stop_at_once}, "stopped"}};
  for (const auto& [options, reason] : cases) {
    const EquivalenceResult result = decide_equivalence(a, b, options);
    EXPECT_EQ(result.verdict, Verdict::undecided);
    EXPECT_TRUE(contains(result.reason, reason));
  }
}

TEST(Equivalence, ReportsItsStages) {
  const Code a(random_generator_matrix({Field(), 100, 50, 0}, 1));
  std::set<std::string> stages;
  decide_equivalence(
      a, a, {.progress = [&](const Progress& progress) { stages.emplace(progress.stage); }});
  EXPECT_EQ(stages, (std::set<std::string>{"projectors", "search"}));
}

TEST(Verify, AcceptsExactlyTheTrueMapsBetweenAnyPresentations) {
  naive::Random random(1);
  for (const Field& field : {Field(2), Field(3), Field(4)}) {
    const Matrix a = naive::random_matrix(field, 2, 5, random);
    const Matrix b = naive::columns_of(a, {3, 0, 4, 1, 2});
    const Presentation a_checks{Code(a).parity_check_matrix(), true};
    const Presentation b_checks{Code(b).parity_check_matrix(), true};
    Map map{{0, 1, 2, 3, 4}};
    do {
      const bool expected =
          naive::echelon(naive::columns_of(a, map.permutation)).basis == naive::echelon(b).basis;
      EXPECT_EQ(verify_map({a}, {b}, map), expected);
      EXPECT_EQ(verify_map(a_checks, {b}, map), expected);
      EXPECT_EQ(verify_map({a}, b_checks, map), expected);
      EXPECT_EQ(verify_map(a_checks, b_checks, map), expected);
    } while (std::ranges::next_permutation(map.permutation).found);
  }
}

// Enough binary rows for several batches and for their tables, some of them dependent.
TEST(Verify, SeesOneWrongEntryAmongManyRows) {
  naive::Random random(2);
  for (const auto& [q, n] : {std::pair{2U, 260U}, {5U, 40U}}) {
    const Field field(q);
    const Matrix basis = naive::random_matrix(field, n / 2, n, random);
    const Presentation a{naive::product(naive::random_matrix(field, n, n / 2, random), basis)};
    const Map map{naive::random_permutation(n, random)};
    Matrix b = naive::columns_of(basis, map.permutation);
    for (int trial = 0; trial < 6; ++trial) {
      EXPECT_EQ(verify_map(a, {b}, map), trial == 0);
      EXPECT_EQ(verify_map(a, {Code(b).parity_check_matrix(), true}, map), trial == 0);
      b = naive::columns_of(basis, map.permutation);
      const std::size_t i = random() % b.rows();
      const std::size_t j = random() % n;
      b.set(i, j, field.add(b.at(i, j), 1));
    }
  }
}

TEST(Verify, RefusesSubcodesAndWhatIsNoPermutation) {
  const Matrix line(Field(), {{1, 1, 0}});
  const Matrix plane(Field(), {{1, 1, 0}, {0, 0, 1}});
  EXPECT_FALSE(verify_map({line}, {plane}, {{0, 1, 2}}));
  EXPECT_FALSE(verify_map({plane}, {line}, {{0, 1, 2}}));
  EXPECT_FALSE(verify_map({line}, {line, true}, {{0, 1, 2}}));
  for (const Map& map : {Map{{0, 0, 2}}, Map{{0, 1}}, Map{{0, 1, 3}}})
    EXPECT_FALSE(verify_map({line}, {line}, map));
}

}  // namespace
}  // namespace codequiv
