#pragma once

#include <functional>
#include <memory>
#include <span>

#include <codequiv/gi/types.hpp>

namespace codequiv::gi {

/// A loop if both ends are one vertex. An arc of weight 0 is still an arc.
struct Arc {
  Vertex from = 0;
  Vertex to = 0;
  Weight weight = 1;

  bool operator==(const Arc&) const = default;
};

struct GraphData;

/// A directed graph with weights, loops and vertex colours. An edge is a pair of opposite arcs.
/// Immutable, cheap to copy and safe to share between threads. It is stored as a matrix or as
/// lists, by its density.
class Graph {
 public:
  static constexpr Vertex max_order = Vertex{1} << 31;

  /// `colours` is empty, which makes all 0, or has one for each vertex. An arc that is given twice
  /// counts once. Throws std::invalid_argument if its weights differ, or for an unknown vertex.
  explicit Graph(Vertex order = 0, std::span<const Arc> edges = {}, std::span<const Arc> arcs = {},
                 std::vector<Colour> colours = {});

  Vertex order() const;
  Colour colour(Vertex v) const;
  /// Whether every arc has an opposite of the same weight.
  bool is_undirected() const;

  /// Visits every arc, so an edge twice, in the order of `from` and then of `to`.
  void for_each_arc(const std::function<void(const Arc&)>& visit) const;

  /// Vertex j of the result is vertex permutation[j]. Throws std::invalid_argument for anything but
  /// a permutation of the vertices.
  Graph relabelled(const Permutation& permutation) const;

  /// The same arcs and colours, vertex for vertex.
  friend bool operator==(const Graph& a, const Graph& b);

 private:
  friend struct GraphData;
  std::shared_ptr<const GraphData> data_;
};

}  // namespace codequiv::gi
