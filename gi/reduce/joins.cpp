#include "gi/reduce/solution.hpp"

namespace codequiv::gi {
namespace {

/// Finds, for one cell at a time, the cells to all of whose other vertices it has one and the same
/// link.
class CompleteJoins {
 public:
  CompleteJoins(const Adjacency& graph, const Partition& partition)
      : graph_(graph), partition_(partition), counts_(graph.order()), links_(graph.order()) {}

  /// Marks the entries of the cell's lists that such joins make up. Whether there are any.
  bool mark(Cell cell, std::vector<bool>& implied) {
    const VertexSpan members = partition_.members(cell);
    const bool any = find_candidates(cell, members[0]);
    for (const Vertex v : any ? members : VertexSpan()) {
      // Refinement counts neighbours exactly but only hashes links, so those are compared here.
      graph_.for_each(v, [&](Vertex u, Link link) {
        if (link != links_[partition_.cell_of(u)]) links_[partition_.cell_of(u)] = 0;
      });
    }
    for (const Vertex v : any ? members : VertexSpan()) {
      for (std::size_t i = graph_.first[v]; i < graph_.first[v + 1]; ++i) {
        implied[i] = links_[partition_.cell_of(graph_.neighbours[i])] != 0;
      }
    }
    for (const Vertex u : graph_.of(members[0]))
      links_[partition_.cell_of(u)] = counts_[partition_.cell_of(u)] = 0;
    return any;
  }

 private:
  bool find_candidates(Cell cell, Vertex member) {
    bool any = false;
    graph_.for_each(member, [&](Vertex u, Link link) {
      const Cell other = partition_.cell_of(u);
      if (++counts_[other] != partition_.size(other) - (other == cell ? 1 : 0)) return;
      links_[other] = link;
      any = true;
    });
    return any;
  }

  const Adjacency& graph_;
  const Partition& partition_;
  std::vector<Vertex> counts_;  // by cell, and zero between uses
  std::vector<Link> links_;     // the same
};

}  // namespace

std::optional<Adjacency> without_complete_joins(const Adjacency& graph,
                                                const Partition& equitable) {
  CompleteJoins joins(graph, equitable);
  std::vector<bool> implied(graph.neighbours.size());
  bool any = false;
  for (Cell cell = 0; cell < graph.order(); cell += equitable.size(cell))
    any = joins.mark(cell, implied) || any;
  if (!any) return std::nullopt;
  Adjacency rest;
  for (Vertex v = 0; v < graph.order(); ++v) {
    for (std::size_t i = graph.first[v]; i < graph.first[v + 1]; ++i) {
      if (implied[i]) continue;
      rest.neighbours.push_back(graph.neighbours[i]);
      if (!graph.links.empty()) rest.links.push_back(graph.links[i]);
    }
    rest.first.push_back(rest.neighbours.size());
  }
  return rest;
}

}  // namespace codequiv::gi
