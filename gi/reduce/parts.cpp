#include "gi/reduce/parts.hpp"

#include "gi/group/few_generators.hpp"

namespace codequiv::gi {
namespace {

// Form 2 depends on these.
constexpr double largest_part = 0.75;
constexpr unsigned nesting_step = 2;  // each level of parts is solved again for several nodes

/// The graph of a Core, with each node that falls into parts refined to a leaf. Two such leaves of
/// isomorphic nodes give equal graphs, and that is all that the search needs of invariance.
class PartedGraph final : public Structure {
 public:
  /// Without a request it only notes that a node falls apart.
  PartedGraph(const Core& core, const Request* request)
      : whole_(core.search.structure()),
        lists_(core.lists()),
        request_(request),
        nesting_(core.nesting + nesting_step) {}

  Vertex order() const override { return whole_.order(); }
  void colour(Refinement& refinement) override {
    whole_.colour(refinement);
    is_root_ = true;
  }

  // A test reads the whole graph, so it follows only a step that has split much.
  void refine(Refinement& refinement) override {
    const Partition& partition = refinement.partition();
    const Vertex before = partition.cell_count();
    std::size_t open = 0;
    partition.for_each_open_cell([&](Cell /*cell*/) { ++open; });
    whole_.refine(refinement);
    parts_.reset();
    const bool has_split_much = 16 * std::size_t{partition.cell_count() - before + 1} >= open;
    if ((std::exchange(is_root_, false) || has_split_much) && !refinement.is_over())
      try_parts(refinement);
  }

  Cell target_cell(const Partition& partition) override { return whole_.target_cell(partition); }
  bool maps_onto(const Structure& other, VertexSpan map, Budget& budget) override {
    return whole_.maps_onto(dynamic_cast<const PartedGraph&>(other).whole_, map, budget);
  }
  std::strong_ordering compare(VertexSpan a, VertexSpan b, Budget& budget) override {
    return whole_.compare(a, b, budget);
  }

  /// Of the node that was last refined, if that fell into parts.
  std::optional<Solution>& parts() { return parts_; }

 private:
  void try_parts(Refinement& refinement) {
    refinement.budget().spend(4 * (order() + lists_.neighbours.size()));
    const Adjacency rest = without_backgrounds(lists_, refinement.partition());
    const Components components(rest, refinement.partition());
    if (components.largest_share() > largest_part) return;
    parts_ = request_ != nullptr ? components.solve(*request_, nesting_) : Solution();
    if (request_ == nullptr) return;
    std::vector<Refinement::Key> positions(order());
    for (Vertex j = 0; j < order(); ++j) positions[parts_->labelling[j]] = j;
    refinement.split_all(positions);
  }

  Structure& whole_;
  const Adjacency& lists_;
  const Request* request_;
  unsigned nesting_;
  bool is_root_ = false;
  std::optional<Solution> parts_;
};

/// Goes down the path, and stops at the first node that falls into parts. no_vertex stands for any
/// child.
std::optional<Solution> parts_on(VertexSpan path, const Core& core, const Request* request) {
  PartedGraph graph(core, request);
  Trace::Values trace;
  Cursor cursor(graph, core.checkpoint, trace);
  for (std::size_t depth = 0; !graph.parts() && !cursor.at_leaf() && depth < path.size(); ++depth)
    cursor.descend(path[depth] != no_vertex ? path[depth] : cursor.target_cell()[0]);
  return std::move(graph.parts());
}

}  // namespace

bool falls_apart(const Core& core, VertexSpan path) {
  return parts_on(path, core, nullptr).has_value();
}

// The search gives the orbits along the canonical leaf's path, and the parts its stabiliser.
Solution finish_by_parts(const Core& core, const Request& request) {
  const Request for_labels{false, request.checkpoint, finish_by_parts};
  PartedGraph graph(core, &for_labels);
  Search search(graph, request.checkpoint);
  const Request for_group{true, request.checkpoint, finish_by_parts};
  // The parts of any one node give most automorphisms, each of which would cost a leaf.
  constexpr std::size_t most_bytes = 1 << 27;
  if (const auto any = search.finished()
                           ? std::nullopt
                           : parts_on(std::vector(graph.order(), no_vertex), core, &for_group);
      any && any->generator_bytes() <= most_bytes)
    search.assume(any->whole_generators());
  Solution solution = solution_of(search, {});
  const Solution parts = parts_on(search.best_leaf()->path, core, &for_group).value_or(Solution());
  std::ranges::copy(parts.order_factors, std::back_inserter(solution.order_factors));
  if (!request.generators) return solution;
  solution.set_generators(search.generators());
  std::ranges::copy(parts.generators, std::back_inserter(solution.generators));
  if (solution.generator_bytes() <= most_bytes)
    solution.set_generators(
        few_generators(solution.whole_generators(), solution.order_factors, search.budget()));
  return solution;
}

}  // namespace codequiv::gi
