#include "lib/equivalence/projector_graph.hpp"

#include "lib/code/map_check.hpp"

namespace codequiv::detail {
namespace {

gi::WeightMatrix weights_of(ConstView sigma) {
  return {sigma.data, static_cast<gi::Vertex>(sigma.rows), sigma.stride, sigma.width, true};
}

}  // namespace

ProjectorGraph::ProjectorGraph(const Context& context, const SystematicForm& form,
                               const Projector& projector, Backend backend)
    : DenseGraph(
          weights_of(projector.matrix()), {},
          backend == Backend::portable ? gi::count_common_portable : gi::fastest_count_kernel()),
      context_(context),
      form_(form) {}

bool ProjectorGraph::maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) {
  if (&other == this) return DenseGraph::maps_onto(other, map, budget);
  const auto& target = dynamic_cast<const ProjectorGraph&>(other);
  return carries_onto(context_, form_, target.form_, on_coordinates(target, map));
}

Indices ProjectorGraph::on_coordinates(const ProjectorGraph& other, gi::VertexSpan map) const {
  Indices permutation(map.size());
  for (std::size_t v = 0; v < map.size(); ++v)
    permutation[other.form_.order[v]] = form_.order[map[v]];
  return permutation;
}

}  // namespace codequiv::detail
