#include "lib/invariants/projectors/implicit_projector.hpp"

#include <gtest/gtest.h>

#include <codequiv/codequiv.hpp>

#include "lib/base/call.hpp"
#include "tests/support/naive.hpp"

namespace codequiv::detail {
namespace {

Code trivial_hull_code(std::uint64_t q, std::size_t n, std::size_t k) {
  return Code(random_generator_matrix({Field(q), n, k, 0}, 1));
}

Matrix formed(const Context& context, const SystematicForm& form, const GramInverse& gram) {
  Matrix sigma = context.matrix(form.length(), form.length());
  copy(view(sigma), Projector(context, form, gram).matrix());
  return sigma;
}

TEST(ImplicitProjector, AppliesTheProjector) {
  naive::Random random(1);
  for (const auto& [q, frobenius] : {std::pair{2U, 0U}, {3U, 0U}, {9U, 1U}, {65537U, 0U}}) {
    Call call({});
    const Context context = call.context(Field(q));
    const Code code = trivial_hull_code(q, 75, 29);
    const SystematicForm& form = SystematicForm::of(code);
    const GramInverse gram = invert_gram(context, form, frobenius);
    const Matrix rows = naive::random_matrix(context.field, 5, 75, random);
    EXPECT_EQ(ImplicitProjector(context, form, gram).apply(view(rows)),
              naive::product(rows, formed(context, form, gram)));
  }
}

TEST(ImplicitProjector, CountsNeighboursAsTheGraphDoes) {
  Call call({});
  const Context context = call.context(Field());
  const Code code = trivial_hull_code(2, 200, 90);
  const SystematicForm& form = SystematicForm::of(code);
  const GramInverse gram = invert_gram(context, form);
  const Matrix sigma = formed(context, form, gram);
  for (const Indices& vertices : {index_range(0, 200), index_range(3, 70), index_range(101, 70),
                                  Indices{5, 64, 89, 90, 199}}) {
    std::vector<gi::Refinement::Key> expected;
    for (const std::size_t u : vertices) {
      expected.push_back(0);
      for (const std::size_t v : vertices) expected.back() += sigma.at(u, v);
    }
    EXPECT_EQ(ImplicitProjector(context, form, gram).degrees_within(vertices), expected);
  }
}

// The limit leaves room for the Gram matrices, but not for the projectors.
TEST(ImplicitProjector, DecidesRandomCodesWithoutRoomForTheGraph) {
  for (const std::uint64_t q : {2U, 3U, 4U, 127U}) {
    const Code a = trivial_hull_code(q, 600, 100);
    const Options tight{.memory_limit = Projector::bytes(SystematicForm::of(a))};
    const Code b(scramble(a, 2));
    EXPECT_EQ(decide_equivalence(a, b, tight).verdict, Verdict::equivalent) << q;
    EXPECT_EQ(canonical_form(a).hash, canonical_form(b).hash) << q;
    const Code other(random_generator_matrix({Field(q), 600, 100, 0}, 2));
    EXPECT_EQ(decide_equivalence(a, other, tight).verdict, Verdict::inequivalent) << q;
  }
}

// Each coordinate of [G | G] has a twin, so no refinement can end at the root.
TEST(ImplicitProjector, LeavesSymmetricCodesToTheGraph) {
  const Matrix half = random_generator_matrix({Field(3), 260, 100, 0}, 3);
  Indices twice = index_range(0, 260);
  for (std::size_t j = 0; j < 260; ++j) twice.push_back(j);
  const Code a(naive::columns_of(half, twice));
  const Code b(scramble(a, 4));
  EXPECT_EQ(decide_equivalence(a, b).verdict, Verdict::equivalent);
  EXPECT_EQ(automorphism_group(b).orbits.size(), 260);
}

}  // namespace
}  // namespace codequiv::detail
