#pragma once

#include "lib/invariants/projectors/code_projector.hpp"
#include "lib/invariants/splitter.hpp"

namespace codequiv::detail {

/// A projector, as far as it is anchored at some node of a search.
struct Stage {
  explicit Stage(const CodeProjector& of) : of(&of), sigma(of.unanchored) {}
  bool is_known(gi::Vertex v) const { return sigma->across().is_known(of->place[v]); }
  std::size_t anchor_count() const { return sigma->across().coordinates().size(); }

  /// Anchors the singletons that are not known, in the order of their cells. Whether there were
  /// any.
  bool anchor_singletons(const gi::Partition& partition);

  const CodeProjector* of;
  std::shared_ptr<const AnchoredProjector> sigma;
};

/// Splits cells by whatever is invariant in a stage. The vertices are the code's coordinates. Under
/// scalars only the diagonal of Sigma, its zeros and its products around triangles are invariant.
class StageSplits {
 public:
  /// The context must outlive this.
  StageSplits(const Context& context, std::size_t length)
      : context_(&context), keys_(length), scratch_(context.matrix(2, length)) {}

  /// By what a coordinate shows alone: whether it is known, its anchored entries and its loop. This
  /// must follow every anchoring, so that no cell is known only in part.
  void split_by_coordinates(const Stage& stage, gi::Refinement& refinement);
  /// Those that are not known, by the cells of the members of their class.
  void split_by_classes(const Stage& stage, gi::Refinement& refinement);
  /// By the rows of a union of cells, if they are known.
  void split_by_rows(const Stage& stage, gi::Refinement& refinement, gi::VertexSpan splitter);

 private:
  std::size_t row_work(const Stage& stage) const {
    return (1 + stage.anchor_count()) * (4 + view(scratch_).words() / 8);
  }
  void list_open(const Stage& stage, const gi::Partition& partition);
  void sum_entries(const Stage& stage, ConstView row);
  void sum_triangles(const Stage& stage, const gi::Partition& partition, gi::Vertex u,
                     ConstView row);
  void count_neighbours(const Stage& stage, gi::VertexSpan splitter, gi::Budget& budget);
  void count_equal_entries(const Stage& stage, const gi::Partition& partition, ConstView row);

  const Context* context_;
  Indices places_;                   // of both lists
  std::vector<gi::Vertex> known_;    // the vertices in open cells, known
  std::vector<gi::Vertex> unknown_;  // and not
  std::vector<gi::Refinement::Key> keys_;
  Matrix scratch_;  // two rows
};

}  // namespace codequiv::detail
