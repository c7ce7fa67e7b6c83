#pragma once

#include "gi/search/structure.hpp"
#include "lib/search/projector_refiner.hpp"

namespace codequiv::detail {

/// The span of the products, coordinate by coordinate, of pairs of the rows.
SystematicForm schur_square(const Context& context, ConstView rows);

/// A code with a non-trivial hull, on its coordinates. Its own projector refines first. If that
/// leaves the root with open cells, the Schur square of its hull refines too, and then that of the
/// square's. At a leaf the codes themselves decide, so the refiners affect only speed.
class HullStructure final : public gi::Structure {
 public:
  /// The context and form must outlive the structure.
  HullStructure(const Context& context, const SystematicForm& form, GramInverse gram,
                gi::CountKernel count_common);

  gi::Vertex order() const override { return static_cast<gi::Vertex>(form_.length()); }
  void colour(gi::Refinement& refinement) override;
  void refine(gi::Refinement& refinement) override;
  /// The first smallest cell that is not known, since each of its vertices is an anchor to be
  /// tried.
  gi::Cell target_cell(const gi::Partition& partition) override;
  bool maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) override;
  std::strong_ordering compare(gi::VertexSpan a, gi::VertexSpan b, gi::Budget& budget) override;

 private:
  /// The refiners' states at a node of the current path.
  struct Node {
    gi::Vertex cell_count;
    std::vector<ProjectorRefiner::State> states;
  };

  void add_refiner(const SystematicForm& form, GramInverse gram);
  bool add_square();
  void return_to(gi::Vertex cell_count);
  void stabilise(gi::Refinement& refinement);
  bool anchor(gi::Refinement& refinement);

  const Context& context_;
  const SystematicForm& form_;
  gi::CountKernel count_common_;
  std::vector<ProjectorRefiner> refiners_;
  Matrix last_hull_;  // of the last refiner's code, on the coordinates
  std::vector<Node> path_;
};

}  // namespace codequiv::detail
