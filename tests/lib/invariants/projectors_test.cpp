// Each of the projector's splits alone: it must split something, and do the same on a relabelled
// code in another basis.
#include <gtest/gtest.h>

#include "gi/search/search.hpp"
#include "lib/base/call.hpp"
#include "lib/code/schur_product.hpp"
#include "lib/invariants/projectors/stage.hpp"
#include "tests/support/hulls.hpp"
#include "tests/support/naive.hpp"

namespace codequiv::detail {
namespace {

using gi::Vertex;

/// A code, with the name that each coordinate of the original has in it.
struct Labelled {
  Code code;
  Indices name;
};

/// Cells by original coordinate, and the trace.
using Seen = std::pair<std::vector<gi::Cell>, gi::Hash>;
using Split = std::function<void(StageSplits&, const Stage&, gi::Refinement&,
                                 const std::vector<Vertex>& known)>;

/// Anchors the first coordinates, as many as `anchors`, and then splits. `known` starts as
/// the original coordinates from there on whose rows are invariant.
std::pair<Seen, Seen> before_and_after(const Labelled& input, unsigned frobenius,
                                       std::size_t anchors, const Split& split) {
  Call call({});
  const Context context = call.context(input.code.field());
  const SystematicForm& form = SystematicForm::of(input.code);
  const CodeProjector projector(context, form, invert_gram(context, form, frobenius));
  Stage stage(projector);
  StageSplits splits(context, form.length());
  gi::Refinement refinement(static_cast<Vertex>(form.length()), {});
  for (std::size_t j = 0; j < anchors; ++j)
    refinement.individualise(static_cast<Vertex>(input.name[j]));
  EXPECT_EQ(stage.anchor_singletons(refinement.partition()), anchors > 0);
  const Indices place = inverse_permutation(form.order);
  std::vector<Vertex> known;
  for (std::size_t j = anchors; j < form.length(); ++j) {
    if (stage.sigma->down().is_known(place[input.name[j]]))
      known.push_back(static_cast<Vertex>(input.name[j]));
  }
  const auto outcome = [&] {
    Seen seen{{}, refinement.trace().hash()};
    for (const std::size_t v : input.name)
      seen.first.push_back(refinement.partition().cell_of(static_cast<Vertex>(v)));
    return seen;
  };
  const Seen before = outcome();
  split(splits, stage, refinement, known);
  return {before, outcome()};
}

/// A code over GF(8) whose hull for z -> z^2 has dimension 1, with left and right hulls that
/// differ.
Code twisted_code() {
  for (std::uint64_t seed = 0;; ++seed) {
    Code code(random_generator_matrix({Field(8), 90, 30}, seed));
    if (hull_dimensions(code)[1] == 1) return code;
  }
}

void expect_invariant(std::size_t anchors, const Split& split) {
  naive::Random random(1);
  const auto with_hull = [](Element q, std::size_t h) {
    return Code(random_generator_matrix({Field(q), 140, 50, h}, 1));
  };
  for (const auto& [code, e] : {std::pair(with_hull(2, anchors + 2), 0U),
                                {with_hull(3, anchors + 1), 0U},
                                {with_hull(4, anchors + 1), 0U},
                                {twisted_code(), 1U}}) {
    const auto [before, after] =
        before_and_after({code, index_range(0, code.length())}, e, anchors, split);
    if (e == 0 || anchors == 0) {
      EXPECT_NE(before.first, after.first) << code.field().name();
    }
    for (int round = 0; round < 3; ++round) {
      const Indices order = naive::random_permutation(code.length(), random);
      const Labelled other{Code(naive::columns_of(code.generator_matrix(), order)),
                           inverse_permutation(order)};
      EXPECT_EQ(before_and_after(other, e, anchors, split).second, after) << code.field().name();
    }
  }
}

TEST(StageSplits, CoordinatesAreInvariant) {
  for (const std::size_t anchors : {0U, 2U}) {
    expect_invariant(anchors, [](auto& splits, const Stage& stage, auto& refinement, const auto&) {
      splits.split_by_coordinates(stage, refinement);
    });
  }
}

TEST(StageSplits, ClassesAreInvariant) {
  for (const std::size_t anchors : {0U, 2U}) {
    expect_invariant(anchors, [](auto& splits, const Stage& stage, auto& refinement, const auto&) {
      splits.split_by_classes(stage, refinement);
    });
  }
}

TEST(StageSplits, RowsOfKnownCoordinatesAreInvariant) {
  for (const std::size_t anchors : {0U, 2U}) {
    // Two rows are read entry by entry. Over GF(2), all of them are counted by words.
    expect_invariant(anchors,
                     [](auto& splits, const Stage& stage, auto& refinement, const auto& known) {
                       splits.split_by_rows(stage, refinement, gi::VertexSpan(known).first(2));
                     });
    expect_invariant(anchors,
                     [](auto& splits, const Stage& stage, auto& refinement, const auto& known) {
                       splits.split_by_rows(stage, refinement, known);
                     });
  }
}

TEST(StageSplits, OneRowIsInvariantUpToAConstantOnEachClass) {
  for (const std::size_t anchors : {0U, 2U}) {
    expect_invariant(anchors,
                     [](auto& splits, const Stage& stage, auto& refinement, const auto& known) {
                       splits.split_by_rows(stage, refinement, gi::VertexSpan(known).first(1));
                     });
  }
}

TEST(StageSplits, TheSchurSquareDependsOnTheHullAlone) {
  for (const Field& field : {Field(2), Field(5)}) {
    Call call({});
    const Matrix rows = random_generator_matrix({field, 40, 5}, 1);
    const Code square =
        schur_product(call.context(field), view(rows), view(rows)).value().into_code();
    EXPECT_EQ(square.dimension(), 15U);
    naive::Random random(1);
    const Indices order = naive::random_permutation(40, random);
    const Matrix other = naive::echelon(naive::columns_of(rows, order)).basis;
    EXPECT_EQ(schur_product(call.context(field), view(other), view(other)).value().into_code(),
              permute(square, order));
  }
}

TEST(Anchors, LeaveTheProjectorOfTheShortenedCode) {
  for (const Field& field : {Field(2), Field(3), Field(25)}) {
    const Code code(random_generator_matrix({field, 70, 30, 4}, 1));
    Call call({});
    const Context context = call.context(field);
    const SystematicForm& form = SystematicForm::of(code);
    const GramInverse gram = invert_gram(context, form);
    const Projector sigma(context, form, gram);
    const auto anchored =
        AnchoredProjector(context, sigma.matrix(), Hull(context, form, gram), true)
            .with_anchors(index_range(20, 50));
    const Indices& anchors = anchored.across().coordinates();
    const Indices rest = complement(anchors, 70);
    const Matrix expected = projector(shorten(permute(code, form.order), anchors)).value();
    Matrix scratch(field, 1, 70);
    for (std::size_t i = 0; i < rest.size(); ++i) {
      const ConstView row = anchored.row(rest[i], view(scratch));
      for (std::size_t j = 0; j < rest.size(); ++j)
        ASSERT_EQ(row.at(0, rest[j]), expected.at(i, j));
      EXPECT_EQ(anchored.loop(rest[i]), expected.at(i, i));
    }
  }
}

TEST(Hermitian, ProjectorMatchesThePapersFormula) {
  const Field field(27);
  const Code code(random_generator_matrix({field, 20, 9, 9}, 1));
  Call call({});
  const Context context = call.context(field);
  const SystematicForm& form = SystematicForm::of(code);
  const Matrix g = naive::columns_of(code.generator_matrix(), form.order);
  Matrix adjoint = naive::transpose(g);
  for (std::size_t i = 0; i < adjoint.rows() * g.rows(); ++i)
    adjoint.set(i / 9, i % 9, field.power(adjoint.at(i / 9, i % 9), 3));
  const Matrix expected =
      naive::product(adjoint, naive::product(naive::inverse(naive::product(g, adjoint)), g));
  EXPECT_TRUE(
      equal(Projector(context, form, invert_gram(context, form, 1)).matrix(), view(expected)));
}

}  // namespace
}  // namespace codequiv::detail
