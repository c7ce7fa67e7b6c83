#pragma once

#include "gi/search/structure.hpp"

namespace codequiv::gi {

/// A discrete partition, and how the search came to it.
struct Leaf {
  Permutation labelling;
  std::vector<Vertex> path;
  Hash hash;  ///< Of all the traces along the path.
};

/// The map that takes one labelling to another, in the sense of Structure::maps_onto().
Permutation map_between(VertexSpan from, VertexSpan onto);

/// A position in the search tree: the vertices individualised so far, and the refined partition.
class Cursor {
 public:
  /// Refines the root, and leaves its trace in `root_trace`.
  Cursor(Structure& structure, Budget::Checkpoint checkpoint, Trace::Values& root_trace);

  const Partition& partition() const { return refinement_.partition(); }
  Budget& budget() { return refinement_.budget(); }
  std::size_t depth() const { return path_.size(); }
  const std::vector<Vertex>& path() const { return path_; }
  Hash hash() const { return hashes_.back(); }
  bool at_leaf() const { return partition().is_discrete(); }
  Leaf leaf() const { return {partition().vertices(), path_, hash()}; }

  /// The vertices that name this node's children. Valid until the cursor moves.
  VertexSpan target_cell() const {
    return partition().members(structure_.target_cell(partition()));
  }

  /// Goes to a child, whose trace competes with `best` if there is one. A child that is worse is
  /// left half refined, and good only for retreating from.
  Trace::Standing descend(Vertex v, Trace::Values* best = nullptr);

  void retreat_to(std::size_t depth);

 private:
  Trace::Standing refine();

  Structure& structure_;
  Refinement refinement_;
  std::vector<Vertex> path_;
  std::vector<Vertex> cell_counts_;  // of each node above this one
  std::vector<Hash> hashes_;
};

}  // namespace codequiv::gi
