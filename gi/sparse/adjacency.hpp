#pragma once

#include <bit>

#include "gi/partition/partition.hpp"

namespace codequiv::gi {

/// What joins a vertex to a neighbour: the label of the arc out in the high half, and of the arc in
/// in the low half. Label 0 is no arc.
using Link = std::uint64_t;

constexpr Link make_link(std::uint64_t out, std::uint64_t in) { return out << 32 | in; }
constexpr Link reversed(Link link) { return std::rotl(link, 32); }
constexpr Link plain_edge = make_link(1, 1);

/// Sorted lists of neighbours, without loops. Two vertices that an arc joins, whichever way, each
/// list the other.
struct Adjacency {
  std::vector<std::size_t> first{0};  ///< Where each list starts, and where the last ends.
  std::vector<Vertex> neighbours;
  std::vector<Link> links;  ///< Beside the neighbours. May be empty if all are plain edges.

  Vertex order() const { return static_cast<Vertex>(first.size() - 1); }
  Vertex degree(Vertex v) const { return static_cast<Vertex>(first[v + 1] - first[v]); }
  VertexSpan of(Vertex v) const { return {neighbours.data() + first[v], degree(v)}; }
  Link link(std::size_t index) const { return links.empty() ? plain_edge : links[index]; }

  /// Calls visit(neighbour, link) along v's list.
  template <class Visit>
  void for_each(Vertex v, Visit visit) const {
    for (std::size_t i = first[v]; i < first[v + 1]; ++i) visit(neighbours[i], link(i));
  }

  bool operator==(const Adjacency&) const = default;
};

inline constexpr Vertex no_vertex = UINT32_MAX;

/// The subgraph whose vertex j is kept[j]. `place` inverts that, with no_vertex for each neighbour
/// that is left out. The cost is that of the kept vertices' lists.
Adjacency induced(const Adjacency& graph, VertexSpan kept, VertexSpan place);

/// The same, where `kept` is a large part of the graph.
Adjacency induced(const Adjacency& graph, VertexSpan kept);

/// A total order on graphs of one order, which both have links or both have none.
std::strong_ordering compare(const Adjacency& a, const Adjacency& b);

}  // namespace codequiv::gi
