#include "lib/solve/search/projector_graph.hpp"

#include "lib/base/count_kernel.hpp"

namespace codequiv::detail {

Indices on_coordinates(IndexSpan from, IndexSpan onto, gi::VertexSpan map) {
  Indices permutation(map.size());
  for (std::size_t v = 0; v < map.size(); ++v) permutation[onto[v]] = from[map[v]];
  return permutation;
}

ProjectorGraph::ProjectorGraph(const Context& context, const ColouredCodes& code, GramInverse gram,
                               const Policy& policy)
    : context_(context),
      code_(code),
      gram_(std::move(gram)),
      policy_(policy),
      memory_(*context.monitor) {
  for (const std::size_t j : code.form(0).order)
    colours_.push_back(static_cast<gi::Colour>(code.colours[j]));
}

void ProjectorGraph::colour(gi::Refinement& refinement) {
  if (context_.field.order() == 2) gram_.inverse.complete(context_);
  if (order() >= policy_.least_imaged_length)
    ImplicitProjector(context_, code_.form(0), gram_).refine(refinement, policy_.images);
  if (!refinement.partition().is_discrete()) {
    form_graph();
    graph_->colour(refinement);
  }
  gram_ = {};
}

void ProjectorGraph::form_graph() {
  memory_.resize("the projectors", Projector::bytes(code_.form(0)));
  const bool symmetric = gram_.frobenius == 0;
  const ConstView sigma = projector_.emplace(context_, code_.form(0), std::move(gram_)).matrix();
  graph_.emplace(gi::WeightMatrix{sigma.data, order(), sigma.stride, sigma.width, symmetric},
                 colours_, count_kernel(context_));
}

void ProjectorGraph::refine(gi::Refinement& refinement) {
  if (graph_) graph_->refine(refinement);
}

bool ProjectorGraph::maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) {
  if (&other == this) return graph_.value().maps_onto(*graph_, map, budget);
  const ColouredCodes& target = dynamic_cast<const ProjectorGraph&>(other).code_;
  return carries_onto(context_, code_, target,
                      on_coordinates(code_.form(0).order, target.form(0).order, map));
}

// A search whose root is a leaf has no two leaves to compare, or to give an automorphism.
std::strong_ordering ProjectorGraph::compare(gi::VertexSpan a, gi::VertexSpan b,
                                             gi::Budget& budget) {
  return graph_.value().compare(a, b, budget);
}

}  // namespace codequiv::detail
