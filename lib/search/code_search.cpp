#include "lib/search/code_search.hpp"

#include "gi/dense/dense_graph.hpp"
#include "lib/code/map_check.hpp"
#include "lib/search/hull_structure.hpp"
#include "lib/search/implicit_projector.hpp"

namespace codequiv::detail {
namespace {

Indices on_coordinates(IndexSpan from, IndexSpan onto, gi::VertexSpan map) {
  Indices permutation(map.size());
  for (std::size_t v = 0; v < map.size(); ++v) permutation[onto[v]] = from[map[v]];
  return permutation;
}

/// The graph of a projector, in which vertex v is coordinate form.order[v]. A long code's is formed
/// only if the root cannot be made discrete without it.
class ProjectorGraph final : public gi::Structure {
 public:
  /// `before_forming` may refuse, by throwing.
  ProjectorGraph(const Context& context, const SystematicForm& form, GramInverse gram,
                 gi::CountKernel count_common, std::function<void()> before_forming)
      : context_(context),
        form_(form),
        gram_(std::move(gram)),
        count_common_(count_common),
        before_forming_(std::move(before_forming)) {}

  gi::Vertex order() const override { return static_cast<gi::Vertex>(form_.length()); }

  void colour(gi::Refinement& refinement) override {
    if (order() >= least_implicit_length)
      ImplicitProjector(context_, form_, gram_, count_common_).refine(refinement);
    if (!refinement.partition().is_discrete()) graph().colour(refinement);
    gram_ = {};
  }

  void refine(gi::Refinement& refinement) override {
    if (graph_) graph_->refine(refinement);
  }

  /// A map onto another code is tested on the codes themselves, not on their graphs.
  bool maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) override {
    if (&other == this) return graph_.value().maps_onto(*graph_, map, budget);
    const SystematicForm& target = dynamic_cast<const ProjectorGraph&>(other).form_;
    return carries_onto(context_, form_, target, on_coordinates(form_.order, target.order, map));
  }

  // A search whose root is a leaf has no two leaves to compare, or to give an automorphism.
  std::strong_ordering compare(gi::VertexSpan a, gi::VertexSpan b, gi::Budget& budget) override {
    return graph_.value().compare(a, b, budget);
  }

 private:
  static constexpr std::size_t least_implicit_length = 512;  // canonical forms depend on it

  gi::DenseGraph& graph() {
    before_forming_();
    const bool symmetric = gram_.frobenius == 0;
    const ConstView sigma = projector_.emplace(context_, form_, std::move(gram_)).matrix();
    return graph_.emplace(
        gi::WeightMatrix{sigma.data, order(), sigma.stride, sigma.width, symmetric},
        std::span<const gi::Colour>{}, count_common_);
  }

  const Context& context_;
  const SystematicForm& form_;
  GramInverse gram_;
  gi::CountKernel count_common_;
  std::function<void()> before_forming_;
  std::optional<Projector> projector_;
  std::optional<gi::DenseGraph> graph_;
};

}  // namespace

CodeSearch::CodeSearch(Context context, const SystematicForm& form, GramInverse gram,
                       Backend backend, int copies)
    : context_(std::move(context)) {
  const auto checkpoint = [this, copies](std::size_t bytes) {
    context_.monitor->advance();
    context_.monitor->require_memory(bytes == 0 ? "the projectors" : "the search",
                                     copies * (held_bytes_ + static_cast<double>(bytes)));
  };
  const auto before_forming = [this, checkpoint, &form] {
    held_bytes_ = Projector::bytes(form);
    checkpoint(0);
  };
  const gi::CountKernel count_common =
      backend == Backend::portable ? gi::count_common_portable : gi::fastest_count_kernel();
  if (gram.hull() == 0) {
    coordinates_ = form.order;
    structure_ = std::make_unique<ProjectorGraph>(context_, form, std::move(gram), count_common,
                                                  before_forming);
  } else {
    before_forming();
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
