// The projectors of the codes, and of codes derived from them, as they follow a search down its
// tree. docs/methods/hulls.md proves what is invariant in them at each number of anchors.
#include "lib/invariants/projectors/stage.hpp"
#include "lib/invariants/splitters/splitters.hpp"

namespace codequiv::detail {
namespace {

class Projectors final : public Splitter {
 public:
  Projectors(const Facts& facts, Indices projected, bool wants_anchors)
      : facts_(facts),
        projected_(std::move(projected)),
        seen_(facts.projectors.size()),
        wants_anchors_(wants_anchors),
        splits_(*facts.context, facts.length()) {}

  std::string_view name() const override { return "projectors"; }

  State root(gi::Refinement& refinement) override {
    Stages stages;
    for (const std::size_t i : projected_) add(i, stages, refinement);
    return stages;
  }

  /// Anchors and splits until nothing changes.
  bool split(State& state, gi::Refinement& refinement) override {
    auto& stages = std::any_cast<Stages&>(state);
    for (; seen_ < facts_.projectors.size(); refinement.requeue()) {
      projected_.push_back(seen_);
      add(seen_++, stages, refinement);
    }
    std::vector<gi::Vertex> splitter;
    gi::Vertex cells_anchored = 0;  // only a split can make a new singleton
    while (!refinement.is_over()) {
      if (cells_anchored != refinement.partition().cell_count() && anchor(stages, refinement))
        continue;
      cells_anchored = refinement.partition().cell_count();
      if (const auto cell = refinement.next_splitter()) {
        const gi::VertexSpan members = refinement.partition().members(*cell);
        splitter.assign(members.begin(), members.end());
        for (const Stage& stage : stages) {
          if (!refinement.is_over()) splits_.split_by_rows(stage, refinement, splitter);
        }
        continue;
      }
      for (const Stage& stage : stages) splits_.split_by_classes(stage, refinement);
      if (refinement.partition().cell_count() == cells_anchored) break;
    }
    return false;
  }

  /// The first smallest cell that some code does not know: each vertex is an anchor to be tried.
  std::optional<gi::Cell> wanted_cell(const State& state,
                                      const gi::Partition& partition) const override {
    std::optional<gi::Cell> best;
    for (std::size_t s = 0; const Stage& stage : std::any_cast<const Stages&>(state)) {
      const Facts::Projected& projected = facts_.projectors[projected_[s++]];
      const bool is_derived = projected.code == Facts::Projected::derived;
      if (!wants_anchors_ || projected.generation > 0 || is_derived) continue;
      partition.for_each_open_cell([&](gi::Cell cell) {
        if (!stage.is_known(partition.members(cell)[0]) &&
            (!best || partition.size(cell) < partition.size(*best)))
          best = cell;
      });
    }
    return best;
  }

 private:
  using Stages = std::vector<Stage>;

  void add(std::size_t projected, Stages& stages, gi::Refinement& refinement) {
    const Stage& stage = stages.emplace_back(*facts_.projectors[projected].projector);
    splits_.split_by_coordinates(stage, refinement);
    splits_.split_by_classes(stage, refinement);
  }

  /// A singleton is an anchor at no cost in branching, and each anchor shows more of the projector.
  bool anchor(Stages& stages, gi::Refinement& refinement) {
    for (Stage& stage : stages) {
      if (!stage.anchor_singletons(refinement.partition())) continue;
      const std::size_t n = facts_.length();
      const std::size_t row = 8 + n * entry_width(facts_.context->field) / 512;
      refinement.budget().spend(1000 + 16 * n +
                                stage.of->hull_dimension() * row * (8 + stage.anchor_count()) / 2);
      splits_.split_by_coordinates(stage, refinement);
      refinement.requeue();
      return true;
    }
    return false;
  }

  const Facts& facts_;
  Indices projected_;  // of each stage
  std::size_t seen_;
  bool wants_anchors_;
  StageSplits splits_;
};

}  // namespace

MakeSplitter by_projectors(Indices projected, bool wants_anchors) {
  return splitter_of<Projectors>(std::move(projected), wants_anchors);
}

}  // namespace codequiv::detail
