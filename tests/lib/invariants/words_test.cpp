// Each way to find light words, against the list of all words.
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "lib/invariants/words/complete_words.hpp"
#include "lib/invariants/words/sampled_words.hpp"
#include "tests/support/code_families.hpp"
#include "tests/support/naive_words.hpp"
#include "tests/support/settings.hpp"

namespace codequiv::detail {
namespace {

using testing_support::settings_for;
using Way = WordPlan::Way;

/// Dense and sparse, of low and high rate, with entries of each width.
std::vector<Code> sample_codes() {
  naive::Random random(1);
  std::vector<Code> codes;
  for (const auto& [q, n, k] : {std::array<std::size_t, 3>{2, 17, 10},
                                {2, 150, 9},
                                {3, 13, 6},
                                {4, 12, 5},
                                {9, 80, 3},
                                {5, 8, 5},
                                {257, 9, 2}}) {
    codes.emplace_back(naive::random_matrix(Field(q), k, n, random));
    codes.emplace_back(naive::sparse_matrix(Field(q), k, n, 2, random));
  }
  return codes;
}

BlockShape shape_of(const Code& code) {
  return {code.field().order(), code.length(), code.dimension(), 0};
}

void expect_complete(const Code& code, const Context& context, const WordPlan& plan,
                     const Words& all) {
  WordPool pool(*context.monitor, plan.weight, SIZE_MAX);
  carry_out(context, SystematicForm::of(code), plan, pool);
  EXPECT_EQ(words_in(pool.classes(), code.length()), up_to(all, plan.weight))
      << code.field().name() << ", length " << code.length() << ", weight " << plan.weight;
}

void expect_complete_by_blocks(Way way) {
  for (const Code& code : sample_codes()) {
    if (way == Way::hyperplanes && code.field().order() == 2) continue;
    const Matrix basis = code.generator_matrix();
    const Words all = naive_words(basis, way == Way::hyperplanes);
    for (const auto& [name, context] : settings_for(code.field())) {
      SCOPED_TRACE(name);
      const std::vector<Indices> gray(1);
      const auto sets = disjoint_information_sets(context, view(basis),
                                                  divide_up(code.length(), code.dimension()));
      expect_complete(code, context, plan_blocks(way, shape_of(code), gray, 1 << 30), all);
      std::size_t reached = 0;
      for (Count effort = 1 << 14; effort < 1 << 24; effort = effort.value() * 3 / 2) {
        const WordPlan plan = plan_blocks(way, shape_of(code), sets, effort);
        if (std::exchange(reached, plan.weight) < plan.weight)
          expect_complete(code, context, plan, all);
      }
      EXPECT_EQ(reached, code.length() - code.dimension() + 1);
    }
  }
}

TEST(Words, MultiplesMissNone) { expect_complete_by_blocks(Way::multiples); }
TEST(Words, HyperplanesMissNoMinimalOne) { expect_complete_by_blocks(Way::hyperplanes); }

TEST(Words, MatchingMissesNone) {
  for (const Code& code : sample_codes()) {
    const Words all = naive_words(code.generator_matrix(), false);
    for (const auto& setting : settings_for(code.field()))
      expect_complete(code, setting.context, plan_matching(shape_of(code), 1 << 23), all);
  }
}

TEST(Words, ClassesHaveTheirKnownSizes) {
  using namespace testing_support;
  for (const auto& [code, weight, size] : {std::tuple(extended_quadratic_residue(23), 8U, 759U),
                                           {extended_quadratic_residue(47), 12U, 17296U},
                                           {reed_muller(2, 6), 16U, 2604U},
                                           {bch(6, 1), 3U, 651U},
                                           {toric(7)[0], 4U, 49U}}) {
    const Context context = settings_for(Field()).back().context;
    WordFinder finder(context, code);
    WordSupply supply(context, code);
    Listing listing;
    const WordRequest request{0, weight};
    const auto classes = supply.extend(
        listing, request, [&](const KeepWords& keep) { return list_words(finder, request, keep); });
    ASSERT_EQ(classes.size(), 1U);
    EXPECT_EQ(classes[0].weight, weight);
    EXPECT_EQ(classes[0].size(), size);
    EXPECT_TRUE(listing.spans);
  }
}

// The Golay code has 759 words of weight 8.
TEST(WordSupply, GivesWhatFitsWhateverWasAskedBefore) {
  const Code golay = testing_support::extended_quadratic_residue(23);
  const Context context = settings_for(Field()).back().context;
  WordFinder finder(context, golay);
  WordSupply supply(context, golay);
  std::size_t listings = 0;
  const auto ask = [&](WordRequest request) {
    Listing listing;
    supply.extend(listing, request, [&](const KeepWords& keep) {
      ++listings;
      return list_words(finder, request, keep);
    });
    return std::tuple(listing.reached, listing.classes, listing.blocked_at, listing.spans);
  };
  constexpr std::size_t entries = 8 * 759;
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(ask({0, 12, entries}), std::tuple(8U, 1U, 0U, true));
    EXPECT_EQ(ask({0, 12, entries}), std::tuple(8U, 1U, 0U, true));
    EXPECT_EQ(ask({0, 12, entries - 1}), std::tuple(7U, 0U, entries - 1U, false));
    EXPECT_EQ(ask({0, 12, 10, entries}), std::tuple(8U, 1U, 0U, true));
    EXPECT_EQ(ask({0, 7}), std::tuple(7U, 0U, 0U, false));
  }
  EXPECT_EQ(listings, 8U);
}

TEST(WordClass, HoldsEqualEntriesOnceUntilAWordDiffers) {
  WordClass words{2};
  const auto add = [&](gi::Vertex second, Element entry) {
    words.add(std::array{0U, second}, std::array<Element, 2>{1, entry});
  };
  add(1, 2);
  add(2, 2);
  EXPECT_EQ(words.entries.size(), 2U);
  EXPECT_EQ(words_in({&words, 1}, 4), (Words{{1, 2, 0, 0}, {1, 0, 2, 0}}));
  add(2, 3);
  add(3, 2);
  EXPECT_EQ(words_in({&words, 1}, 4),
            (Words{{1, 2, 0, 0}, {1, 0, 2, 0}, {1, 0, 3, 0}, {1, 0, 0, 2}}));
}

TEST(WordPool, KeepsWholeClassesWhateverTheOrder) {
  const std::vector<std::vector<gi::Vertex>> words{{0},    {1, 2},    {1, 3},
                                                   {1, 2}, {0, 1, 2}, {0, 1, 3}};
  const std::vector<Element> ones(3, 1);
  Indices order = index_range(0, words.size());
  Monitor monitor;
  do {
    WordPool pool(monitor, 3, 10);
    for (const std::size_t i : order) pool.add(words[i], std::span(ones).first(words[i].size()));
    EXPECT_EQ(pool.bound(), 2U);
    EXPECT_EQ(words_in(pool.classes(), 4), (Words{{1, 0, 0, 0}, {0, 1, 1, 0}, {0, 1, 0, 1}}));
  } while (std::ranges::next_permutation(order).found);
}

/// The matroid union theorem: the least of |E - X| + sets * rank(X).
std::size_t largest_union(const Matrix& basis, std::size_t sets) {
  std::size_t least = basis.columns();
  for (std::size_t mask = 0; mask < std::size_t{1} << basis.columns(); ++mask) {
    Indices inside;
    for (std::size_t j = 0; j < basis.columns(); ++j) {
      if ((mask >> j & 1) != 0) inside.push_back(j);
    }
    least = std::min(least, basis.columns() - inside.size() +
                                sets * naive::rank(naive::columns_of(basis, inside)));
  }
  return least;
}

TEST(InformationSets, AreIndependentAndAsLargeAsAny) {
  naive::Random random(1);
  for (unsigned round = 0; round < 30; ++round) {
    const Field field(2 + round % 2);
    const Matrix basis = Code(naive::sparse_matrix(field, 3 + round % 3, 9, 1 + round % 2, random))
                             .generator_matrix();
    std::set<std::size_t> taken;
    std::size_t count = 0;
    for (const Indices& set :
         disjoint_information_sets(settings_for(field)[0].context, view(basis), 3)) {
      EXPECT_EQ(naive::rank(naive::columns_of(basis, set)), set.size());
      for (const std::size_t j : set) EXPECT_TRUE(taken.insert(j).second);
      EXPECT_EQ(taken.size(), largest_union(basis, ++count));
    }
  }
}

// A grid on a torus has two disjoint spanning trees, which no greedy choice finds.
TEST(InformationSets, FollowLongChainsOfExchanges) {
  const Matrix basis =
      testing_support::shuffled(testing_support::toric(12), 1)[0].generator_matrix();
  for (const Indices& set :
       disjoint_information_sets(settings_for(Field())[0].context, view(basis), 2))
    EXPECT_EQ(naive::rank(naive::columns_of(basis, set)), 143U);
}

TEST(SampledWords, AreWordsAndTheSameOnAnyThreads) {
  for (const Code& code : sample_codes()) {
    const Words all = naive_words(code.generator_matrix(), false);
    std::set<Words> samples;
    for (const auto& setting : settings_for(code.field())) {
      SampledWords sampled(setting.context, code);
      sampled.sample(setting.context, 1 << 22);
      samples.insert(words_in(sampled.classes(), code.length()));
    }
    ASSERT_EQ(samples.size(), 1U);
    EXPECT_FALSE(samples.begin()->empty());
    EXPECT_TRUE(std::ranges::includes(all, *samples.begin()));
  }
}

}  // namespace
}  // namespace codequiv::detail
