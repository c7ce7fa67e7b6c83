#pragma once

#include "gi/dense/dense_graph.hpp"
#include "lib/code/projector.hpp"

namespace codequiv::detail {

/// A code with a trivial hull, as the weighted graph of its projector. By the paper's Theorem 5 the
/// two have the same isomorphisms.
class ProjectorGraph final : public gi::DenseGraph {
 public:
  /// Reads the projector in place. The context, form and projector must outlive the graph.
  ProjectorGraph(const Context& context, const SystematicForm& form, const Projector& projector,
                 Backend backend);

  /// A map onto another code is tested on the codes themselves, not on their graphs.
  bool maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) override;

  /// A map between the graphs' vertices, as one between the codes' coordinates.
  Indices on_coordinates(const ProjectorGraph& other, gi::VertexSpan map) const;

 private:
  const Context& context_;
  const SystematicForm& form_;
};

}  // namespace codequiv::detail
