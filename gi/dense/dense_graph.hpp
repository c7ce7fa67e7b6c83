#pragma once

#include "gi/dense/bit_kernels.hpp"
#include "gi/dense/weight_matrix.hpp"
#include "gi/search/structure.hpp"

namespace codequiv::gi {

/// A directed graph with weights, loops and colours, read in place from its packed matrix.
class DenseGraph : public Structure {
 public:
  /// `colours` is empty, or has one for each vertex. It and the matrix must outlive the graph.
  explicit DenseGraph(WeightMatrix matrix, std::span<const Colour> colours = {},
                      CountKernel count_common = fastest_count_kernel());

  Vertex order() const override { return matrix_.order; }
  void colour(Refinement& refinement) override;
  /// Colour refinement: a vertex's key is the multiset of its weights to and from the splitter.
  void refine(Refinement& refinement) override;
  bool maps_onto(const Structure& other, VertexSpan map, Budget& budget) override;
  std::strong_ordering compare(VertexSpan a, VertexSpan b, Budget& budget) override;

 private:
  Colour colour_of(Vertex v) const { return colours_.empty() ? 0 : colours_[v]; }
  void list_open_vertices(const Partition& partition);
  void add_arcs_from(VertexSpan splitter, Budget& budget);
  void add_arcs_to(VertexSpan splitter, Hash factor, Budget& budget);
  void count_arcs_to(VertexSpan splitter, Hash factor, Budget& budget);
  bool keeps_arcs_at(Vertex v, const DenseGraph& other, VertexSpan map) const;
  std::strong_ordering compare_relabelled(VertexSpan mine, const DenseGraph& other,
                                          VertexSpan theirs, Budget& budget) const;

  WeightMatrix matrix_;
  std::span<const Colour> colours_;
  CountKernel count_common_;
  std::vector<Vertex> open_;  // the vertices that are not yet singletons
  std::vector<Refinement::Key> keys_;
  std::vector<std::uint64_t> mask_;
};

}  // namespace codequiv::gi
