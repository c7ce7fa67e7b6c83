#pragma once

#include "gi/dense/dense_graph.hpp"
#include "lib/solve/policies/policy.hpp"

namespace codequiv::detail {

/// One code with a trivial hull, as the weighted graph of its projector, which has the same
/// isomorphisms by the paper's Theorem 5 and Proposition 8. Vertex v is coordinate form.order[v]. A
/// long code's graph is formed only if the root cannot be made discrete without it.
class ProjectorGraph final : public gi::Structure {
 public:
  /// The context, code and policy must outlive the graph.
  ProjectorGraph(const Context& context, const ColouredCodes& code, GramInverse gram,
                 const Policy& policy);

  gi::Vertex order() const override { return static_cast<gi::Vertex>(code_.length()); }
  void colour(gi::Refinement& refinement) override;
  void refine(gi::Refinement& refinement) override;
  /// A map onto another code is tested on the codes themselves, not on their graphs.
  bool maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) override;
  std::strong_ordering compare(gi::VertexSpan a, gi::VertexSpan b, gi::Budget& budget) override;

 private:
  void form_graph();

  const Context& context_;
  const ColouredCodes& code_;
  std::vector<gi::Colour> colours_;
  GramInverse gram_;
  const Policy& policy_;
  Reservation memory_;
  std::optional<Projector> projector_;
  std::optional<gi::DenseGraph> graph_;
};

/// A map of vertices as one of coordinates, given the coordinate of each vertex on either side.
Indices on_coordinates(IndexSpan from, IndexSpan onto, gi::VertexSpan map);

}  // namespace codequiv::detail
