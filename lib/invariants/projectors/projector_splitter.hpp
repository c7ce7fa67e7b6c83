#pragma once

#include "gi/partition/refinement.hpp"
#include "lib/invariants/projectors/anchored_projector.hpp"

namespace codequiv::detail {

/// Splits cells by whatever is invariant in one code's projector and hull, as far as they are
/// anchored. The vertices are the code's coordinates.
///
/// If the group has scalars, which must keep the inner product, only the diagonal of
/// Sigma, its zeros and its products around triangles are invariant.
class ProjectorSplitter {
 public:
  using State = std::shared_ptr<const AnchoredProjector>;

  /// The context must outlive the refiner.
  ProjectorSplitter(const Context& context, const SystematicForm& form, GramInverse gram,
                    const MapGroup& group = MapGroup::permutations());

  const MapGroup& group() const { return *group_; }
  /// As it is if the code is its own hull.
  bool is_zero() const { return sigma_is_zero_; }
  /// A basis, on the coordinates.
  Matrix hull() const;
  std::size_t hull_dimension() const { return state_->across().basis().rows; }
  std::size_t anchor_count() const { return state_->across().coordinates().size(); }

  const State& state() const { return state_; }
  void restore(State state) { state_ = std::move(state); }
  bool is_known(gi::Vertex v) const { return state_->across().is_known(place_[v]); }

  /// Anchors the singletons that are not known, in the order of their cells. Whether there were
  /// any.
  bool anchor_singletons(const gi::Partition& partition);

  /// By what a coordinate shows alone: whether it is known, its anchored entries and its loop. This
  /// must follow every anchoring, so that no cell is known only in part.
  void split_by_coordinates(gi::Refinement& refinement);
  /// Those that are not known, by the cells of the members of their class.
  void split_by_classes(gi::Refinement& refinement);
  /// By the rows of a union of cells, if they are known.
  void split_by_rows(gi::Refinement& refinement, gi::VertexSpan splitter);

 private:
  std::size_t row_cost() const { return (1 + anchor_count()) * (4 + view(scratch_).words() / 8); }
  void list_open(const gi::Partition& partition);
  void sum_entries(ConstView row);
  void sum_triangles(const gi::Partition& partition, gi::Vertex u, ConstView row);
  void count_neighbours(gi::VertexSpan splitter, gi::Budget& budget);
  void count_equal_entries(const gi::Partition& partition, ConstView row);

  const Context* context_;
  Indices coordinate_;  // of each place in the systematic form
  Indices place_;
  const MapGroup* group_;
  bool sigma_is_zero_;
  std::shared_ptr<const void> sigma_;  // a Projector, or one row of zeros
  State state_;

  Indices places_;                   // of both lists
  std::vector<gi::Vertex> known_;    // the vertices in open cells, known
  std::vector<gi::Vertex> unknown_;  // and not
  std::vector<gi::Refinement::Key> keys_;
  Matrix scratch_;  // two rows
};

}  // namespace codequiv::detail
