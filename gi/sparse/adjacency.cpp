#include "gi/sparse/adjacency.hpp"

#include <tuple>

namespace codequiv::gi {

// Each new vertex in turn enters itself in its neighbours' lists, which so come out sorted.
Adjacency induced(const Adjacency& graph, VertexSpan kept, VertexSpan place) {
  Adjacency part;
  part.first.assign(kept.size() + 1, 0);
  std::size_t total = 0;
  for (std::size_t j = 0; j < kept.size(); ++j) {
    part.first[j + 1] = total;  // the list's start for now, and its end once it is filled
    if (kept.size() == graph.order()) {
      total += graph.degree(kept[j]);
    } else {
      for (const Vertex u : graph.of(kept[j])) total += place[u] != no_vertex ? 1U : 0U;
    }
  }
  part.neighbours.resize(total);
  part.links.resize(graph.links.empty() ? 0 : total);
  for (Vertex j = 0; j < kept.size(); ++j) {
    graph.for_each(kept[j], [&](Vertex u, Link link) {
      if (place[u] == no_vertex) return;
      const std::size_t index = part.first[place[u] + 1]++;
      part.neighbours[index] = j;
      if (!part.links.empty()) part.links[index] = reversed(link);
    });
  }
  return part;
}

Adjacency induced(const Adjacency& graph, VertexSpan kept) {
  std::vector<Vertex> place(graph.order(), no_vertex);
  for (Vertex j = 0; j < kept.size(); ++j) place[kept[j]] = j;
  return induced(graph, kept, place);
}

std::strong_ordering compare(const Adjacency& a, const Adjacency& b) {
  return std::tie(a.first, a.neighbours, a.links) <=> std::tie(b.first, b.neighbours, b.links);
}

}  // namespace codequiv::gi
