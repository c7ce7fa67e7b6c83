// Monomial pairs over larger fields, by one light word.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include <codequiv/codequiv.hpp>

#include "lib/base/call.hpp"
#include "lib/code/scalar_free_product.hpp"
#include "lib/invariants/words/support_walk.hpp"
#include "lib/solve/short_cuts/set_plan.hpp"
#include "tests/support/naive.hpp"

namespace codequiv::detail {
namespace {

Map random_monomial_map(const Field& field, std::size_t n, naive::Random& random) {
  Map map{naive::random_permutation(n, random)};
  while (map.scalars.size() < n) map.scalars.push_back(1 + random() % (field.order() - 1));
  return map;
}

TEST(OneWord, TheProductsHashesFollowAMonomialMap) {
  naive::Random random(1);
  for (const unsigned q : {7U, 16U, 27U, 65537U}) {
    Call call({});
    const Context context = call.context(Field(q));
    const Code code(naive::random_matrix(context.field, 9, 20, random));
    const Map map = random_monomial_map(context.field, 20, random);
    const Code image = apply(map, code);
    ScalarFreeProduct from(context, SystematicForm::of(code));
    ScalarFreeProduct onto(context, SystematicForm::of(image));
    std::set<gi::Hash> seen;
    for (std::size_t trial = 0; trial < 20; ++trial) {
      Indices set = naive::random_permutation(20, random);
      set.resize(6 + trial % 3);
      Indices source;
      for (const std::size_t j : set) source.push_back(map.permutation[j]);
      std::ranges::sort(set);
      std::ranges::sort(source);
      const auto expected = from.hashes(source);
      const auto found = onto.hashes(set);
      ASSERT_EQ(found.size(), expected.size());
      for (std::size_t j = 0; j < found.size(); ++j)
        EXPECT_EQ(found[j], expected[map.permutation[j]]);
      seen.insert(found.begin(), found.end());
    }
    EXPECT_GT(seen.size(), 60U) << q;
  }
}

TEST(OneWord, AWalkMeetsSupportsOfWordsAsOftenAsPlanned) {
  naive::Random random(2);
  for (const auto& [q, weight] : {std::pair{13U, 10U}, {32U, 10U}, {257U, 11U}}) {
    Call call({});
    const Context context = call.context(Field(q));
    const Code code(naive::random_matrix(context.field, 12, 24, random));
    const Matrix checks = code.parity_check_matrix();
    double met = 0;
    SupportWalk(context, SystematicForm::of(code), weight)
        .run(context, 1, 150, [&, most = weight](IndexSpan set) {
          ++met;
          EXPECT_LE(set.size(), most);
          EXPECT_LT(naive::rank(naive::columns_of(checks, {set.begin(), set.end()})), set.size());
        });
    EXPECT_NEAR(std::log(met / 150), std::log(SupportWalk::step_yield(q, 24, 12, weight)), 1) << q;
  }
}

TEST(OneWord, ThePlanFollowsTheFieldAndTheRate) {
  const SetPlan less = plan_sets(53, 54, 27).value();
  EXPECT_EQ(less.source, SetPlan::Source::words);
  EXPECT_EQ(less.size, 23U);
  EXPECT_EQ(plan_sets(53, 54, 20).value().source, SetPlan::Source::checks);
  EXPECT_EQ(plan_sets(53, 54, 20).value().cost, plan_sets(53, 54, 34).value().cost);
  EXPECT_EQ(plan_sets(2147483647, 30, 15).value().source, SetPlan::Source::any);
  EXPECT_FALSE(plan_sets(53, 3, 1));
}

TEST(OneWord, FindsOneMapWhateverTheThreads) {
  naive::Random random(3);
  for (const auto& [q, n, k] : std::vector<std::array<std::size_t, 3>>{
           {53, 42, 21}, {64, 40, 19}, {49, 36, 15}, {1009, 34, 17}, {2147483647, 24, 12}}) {
    const Presentation a{naive::random_matrix(Field(q), k, n, random)};
    const Code b = apply(random_monomial_map(Field(q), n, random), Code(a));
    const auto alone = decide_equivalence(Code(a), b, {.threads = 1, .group = Group::monomial});
    EXPECT_EQ(alone.method, "one-word") << q;
    EXPECT_TRUE(
        verify_map(a, {b.generator_matrix()}, alone.map.value(), {.group = Group::monomial}));
    const auto shared = decide_equivalence(Code(a), b, {.threads = 3, .group = Group::monomial});
    EXPECT_EQ(shared.map.value().permutation, alone.map.value().permutation);
  }
}

// No method refutes the first twist in any time that a test has.
TEST(Twists, AHardOneDoesNotHideAnEasyOne) {
  naive::Random random(4);
  const Field field(49);
  const Presentation a{naive::random_matrix(field, 22, 44, random)};
  Map map = random_monomial_map(field, 44, random);
  map.frobenius = 1;
  const Code b = apply(map, Code(a));
  const Map found = decide_equivalence(Code(a), b, {.group = Group::semilinear}).map.value();
  EXPECT_EQ(found.frobenius, 1U);
  EXPECT_TRUE(verify_map(a, {b.generator_matrix()}, found, {.group = Group::semilinear}));
}

}  // namespace
}  // namespace codequiv::detail
