#include "lib/search/code_search.hpp"

#include "gi/dense/dense_graph.hpp"
#include "lib/code/map_check.hpp"
#include "lib/search/hull_structure.hpp"

namespace codequiv::detail {
namespace {

Indices on_coordinates(IndexSpan from, IndexSpan onto, gi::VertexSpan map) {
  Indices permutation(map.size());
  for (std::size_t v = 0; v < map.size(); ++v) permutation[onto[v]] = from[map[v]];
  return permutation;
}

/// Reads the projector in place, so vertex v is coordinate form.order[v].
class ProjectorGraph final : public gi::DenseGraph {
 public:
  ProjectorGraph(const Context& context, const SystematicForm& form, ConstView sigma,
                 bool symmetric, gi::CountKernel count_common)
      : DenseGraph(
            {sigma.data, static_cast<gi::Vertex>(sigma.rows), sigma.stride, sigma.width, symmetric},
            {}, count_common),
        context_(context),
        form_(form) {}

  /// A map onto another code is tested on the codes themselves, not on their graphs.
  bool maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) override {
    if (&other == this) return DenseGraph::maps_onto(other, map, budget);
    const SystematicForm& target = dynamic_cast<const ProjectorGraph&>(other).form_;
    return carries_onto(context_, form_, target, on_coordinates(form_.order, target.order, map));
  }

 private:
  const Context& context_;
  const SystematicForm& form_;
};

}  // namespace

CodeSearch::CodeSearch(Context context, const SystematicForm& form, GramInverse gram,
                       Backend backend, int copies)
    : context_(std::move(context)) {
  const auto checkpoint = [&monitor = *context_.monitor, copies,
                           held = Projector::bytes(form)](std::size_t bytes) {
    monitor.advance();
    monitor.require_memory(bytes == 0 ? "the projectors" : "the search",
                           copies * (held + static_cast<double>(bytes)));
  };
  checkpoint(0);
  const gi::CountKernel count_common =
      backend == Backend::portable ? gi::count_common_portable : gi::fastest_count_kernel();
  if (gram.hull() == 0) {
    const bool symmetric = gram.frobenius == 0;
    coordinates_ = form.order;
    projector_ = std::make_unique<Projector>(context_, form, std::move(gram));
    structure_ = std::make_unique<ProjectorGraph>(context_, form, projector_->matrix(), symmetric,
                                                  count_common);
  } else {
    coordinates_ = index_range(0, form.length());
    structure_ = std::make_unique<HullStructure>(context_, form, std::move(gram), count_common);
  }
  search_ = std::make_unique<gi::Search>(*structure_, checkpoint);
}

std::optional<Indices> CodeSearch::find_map(CodeSearch& other, const Context& context) {
  context_.threads = context.threads;  // the two no longer run side by side
  const auto map = gi::find_isomorphism(*search_, *other.search_);
  if (!map) return std::nullopt;
  return on_coordinates(coordinates_, other.coordinates_, *map);
}

}  // namespace codequiv::detail
