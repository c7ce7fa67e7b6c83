#pragma once

#include "gi/search/structure.hpp"
#include "gi/sparse/adjacency.hpp"

namespace codequiv::gi {

/// A graph as lists of neighbours. Refining by a cell costs the lengths of that cell's lists.
class SparseGraph final : public Structure {
 public:
  /// The lists, and the colour of each vertex, must outlive the graph.
  SparseGraph(const Adjacency& adjacency, std::span<const Colour> colours);

  Vertex order() const override { return adjacency_.order(); }
  void colour(Refinement& refinement) override;
  void refine(Refinement& refinement) override;
  /// The first of the largest cells among those with the most joins. By size alone, the parity
  /// gadgets of a multipede would win over its variables, at many times the cost.
  Cell target_cell(const Partition& partition) override;
  bool maps_onto(const Structure& other, VertexSpan map, Budget& budget) override;
  std::strong_ordering compare(VertexSpan a, VertexSpan b, Budget& budget) override;

 private:
  VertexSpan touch_neighbours(VertexSpan splitter, Budget& budget);
  Vertex joins(const Partition& partition, Cell cell);
  bool keeps_arcs_at(Vertex v, const SparseGraph& other, VertexSpan map);

  const Adjacency& adjacency_;
  std::span<const Colour> colours_;
  std::vector<Refinement::Key> keys_;  // all zero between uses
  std::vector<Vertex> touched_;
};

}  // namespace codequiv::gi
