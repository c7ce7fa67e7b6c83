// nauty, Traces and bliss, each as a function that computes a canonical graph.
#pragma once

#include <functional>

#include <codequiv/gi/graph.hpp>

namespace peers {

/// What the peers take: coloured vertices and arcs without weights.
struct PlainGraph {
  /// Weights become layers, as nauty's manual advises: one copy of the vertices for each bit of a
  /// weight's rank, and each vertex's copies joined in a path. The graph has no colours or loops.
  explicit PlainGraph(const codequiv::gi::Graph& graph);

  int order() const { return static_cast<int>(neighbours.size()); }

  bool directed;
  int layer_size;  ///< Vertex v has colour v / layer_size.
  std::vector<std::vector<int>> neighbours;
};

/// Each converts the graph to the peer's own form now, and returns the work that is to be timed.
using Work = std::function<void()>;
Work dense_nauty(const PlainGraph& input);
Work sparse_nauty(const PlainGraph& input);
/// For undirected graphs only.
Work traces(const PlainGraph& input);
Work bliss(const PlainGraph& input);

}  // namespace peers
