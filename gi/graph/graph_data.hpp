#pragma once

#include <codequiv/gi/graph.hpp>

#include "gi/dense/weight_matrix.hpp"
#include "gi/sparse/adjacency.hpp"

namespace codequiv::gi {

/// An arc's weight by its rank among the graph's weights, from 1. No arc has label 0.
using Label = std::uint32_t;

/// Lists beat a matrix for fewer than this share of the possible arcs.
inline bool is_sparse(std::size_t arcs, Vertex order) {
  return arcs <= std::size_t{order} * order / 8;
}

/// How a Graph is held. Every member is a function of the graph alone, so equal graphs have equal
/// data.
struct GraphData {
  std::vector<Colour> colours;
  std::vector<Weight> palette;  ///< The weights that occur, ascending.
  std::vector<Label> loops;
  bool undirected = true;
  std::size_t arc_count = 0;         ///< Without the loops.
  Adjacency lists;                   ///< If is_sparse(),
  std::vector<std::uint64_t> words;  ///< and otherwise the matrix of labels, with a zero diagonal.

  Vertex order() const { return static_cast<Vertex>(colours.size()); }
  bool is_dense() const { return !is_sparse(arc_count, order()); }

  std::size_t width() const {
    return palette.size() < 2
               ? 1
               : std::bit_ceil(std::max<std::size_t>(8, std::bit_width(palette.size())));
  }
  std::size_t stride() const { return (order() * width() + 63) / 64; }
  WeightMatrix matrix() const { return {words.data(), order(), stride(), width(), undirected}; }

  /// The entry must be zero so far.
  void set(Vertex u, Vertex v, std::uint64_t label) {
    words[u * stride() + v * width() / 64] |= label << v * width() % 64;
  }

  bool operator==(const GraphData&) const = default;

  static const GraphData& of(const Graph& graph) { return *graph.data_; }
};

/// The arguments are those of Graph's constructor.
GraphData build_graph(Vertex order, std::span<const Arc> edges, std::span<const Arc> arcs,
                      std::vector<Colour> colours);

}  // namespace codequiv::gi
