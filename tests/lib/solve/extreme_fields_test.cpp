// Fields whose orders, exponents and powers of the scalars all but fill 64 bits.
#include <gtest/gtest.h>

#include <codequiv/codequiv.hpp>

#include "lib/base/call.hpp"
#include "tests/support/closure.hpp"
#include "tests/support/code_families.hpp"
#include "tests/support/naive.hpp"

namespace codequiv::detail {
namespace {

std::vector<Field> extreme_fields() {
  return {Field::parse("2147483647^2"), Field::parse("3037000493^2"), Field::parse("2097143^3"),
          Field::parse("2^62"),         Field::parse("3^39"),         Field((1ULL << 61) - 1)};
}

TEST(ExtremeFields, InversesAreFermatsPowers) {
  naive::Random random(1);
  std::vector<Field> fields = extreme_fields();
  std::ranges::copy(naive::sample_fields(), std::back_inserter(fields));
  for (const Field& field : fields) {
    const Element last = field.order() - 1;
    for (int i = 0; i < 40; ++i) {
      const Element a = i == 0 ? 1 : i == 1 ? last : 1 + (random() >> i) % last;
      ASSERT_EQ(field.inverse(a), field.power(a, last - 1)) << a << " in " << field.name();
    }
  }
}

TEST(ExtremeFields, PowersOfTheScalarsDoNotOverflow) {
  for (const Field& field : extreme_fields()) {
    const ScalarPower dual = -ScalarPower::first(field.order() - 1);
    ScalarPower conjugate = dual;
    for (unsigned e = 0; e < field.degree(); ++e) conjugate = conjugate * field.characteristic();
    EXPECT_EQ(conjugate, dual) << field.name();
    EXPECT_EQ(dual + dual, dual * 2);
    EXPECT_TRUE((dual * (field.order() - 2) + dual).is_trivial());
  }
}

// A wrong power would add two codes that the scalars move differently.
TEST(ExtremeFields, DerivedCodesFollowAMonomialMap) {
  for (const Field& field : extreme_fields()) {
    if (field.degree() > 3) continue;  // the conjugates alone would fill the closure
    Call call({});
    const Context context = call.context(field);
    const auto shapes = [&](const Code& code) {
      std::vector<std::string> hashes;
      for (const DerivedCode& derived :
           testing_support::closure_of(context, MapGroup::scalings(), code, 20)) {
        if (derived.code.dimension() < 2) continue;
        const Code few = shorten(derived.code, index_range(0, derived.code.dimension() - 2));
        hashes.push_back(canonical_form(puncture(few, index_range(5, few.length() - 5)),
                                        {.group = Group::monomial})
                             .hash);
      }
      return hashes;
    };
    const Code code(random_generator_matrix({field, 19, 3}, 1));
    naive::Random random(1);
    Map scaling{index_range(0, 19)};
    while (scaling.scalars.size() < 19)
      scaling.scalars.push_back(1 + random() % (field.order() - 1));
    EXPECT_EQ(shapes(apply(scaling, code)), shapes(code)) << field.name();
  }
}

TEST(ExtremeFields, DisguisesGetOneFormAndAMap) {
  for (const Field& field : extreme_fields()) {
    const bool is_slow = field.degree() > 3;
    const Code random(random_generator_matrix({field, is_slow ? 6U : 9U, is_slow ? 2U : 3U}, 1));
    for (const Group group : {Group::permutation, Group::monomial, Group::semilinear}) {
      for (const Code& code : {random, testing_support::reed_solomon(field, 5, 2)}) {
        const Options options{.group = group, .form = 3};
        const std::string hash = canonical_form(code, options).hash;
        for (std::uint64_t seed = 0; seed < (is_slow && group == Group::semilinear ? 1 : 3);
             ++seed) {
          const Code other(scramble(code, seed, options));
          ASSERT_EQ(canonical_form(other, options).hash, hash) << field.name();
          ASSERT_TRUE(decide_equivalence(code, other, options).map) << field.name();
        }
      }
    }
  }
}

}  // namespace
}  // namespace codequiv::detail
