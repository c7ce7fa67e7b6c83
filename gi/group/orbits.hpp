#pragma once

#include <numeric>

#include "gi/partition/partition.hpp"

namespace codequiv::gi {

/// Disjoint sets of vertices, each named by its least.
class Orbits {
 public:
  explicit Orbits(Vertex order) : parent_(order) { std::iota(parent_.begin(), parent_.end(), 0); }

  Vertex least(Vertex v) {
    while (parent_[v] != v) v = parent_[v] = parent_[parent_[v]];
    return v;
  }

  /// Whether they were apart.
  bool join(Vertex u, Vertex v) {
    u = least(u);
    v = least(v);
    parent_[std::max(u, v)] = std::min(u, v);
    return u != v;
  }

  /// Joins each vertex with its image. Whether any two were apart.
  bool join(VertexSpan permutation) {
    bool joined = false;
    for (Vertex v = 0; v < permutation.size(); ++v) {
      if (parent_[v] != parent_[permutation[v]]) joined |= join(v, permutation[v]);
    }
    return joined;
  }

 private:
  std::vector<Vertex> parent_;
};

}  // namespace codequiv::gi
