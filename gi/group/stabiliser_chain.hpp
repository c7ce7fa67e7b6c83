#pragma once

#include <memory>

#include "gi/partition/budget.hpp"
#include "gi/partition/hash.hpp"
#include "gi/partition/partition.hpp"

namespace codequiv::gi {

/// A permutation with its inverse.
struct Generator {
  explicit Generator(Permutation permutation);

  Permutation image;
  Permutation preimage;
};

using Generators = std::vector<std::shared_ptr<const Generator>>;

/// The pointwise stabilisers, in the group of the automorphisms known so far, of the prefixes of a
/// base that follows the search's path.
///
/// Each is found from the one before by sifting random elements (Schreier-Sims), so it may be a
/// proper subgroup. That costs pruning only: no result is read from the chain.
class StabiliserChain {
 public:
  explicit StabiliserChain(Vertex order);

  /// Enlarges the group.
  void add(const std::shared_ptr<const Generator>& automorphism);

  /// Generators that fix every vertex of `base`, which must start with the settled vertices.
  const Generators& stabiliser(VertexSpan base, Budget& budget);

  /// Promises that every later base starts with this one, and frees the levels above it.
  void settle(VertexSpan base, Budget& budget);

 private:
  Generators point_stabiliser(const Generators& group, Vertex point, Budget& budget);
  void grow_schreier_tree(const Generators& group, Vertex point);
  bool sift(Permutation& element, Vertex point, Budget& budget) const;

  Vertex order_;
  std::vector<Vertex> base_;
  std::size_t settled_ = 0;
  std::vector<Generators> levels_;                // levels_[i] fixes the first i vertices of base_
  std::vector<const Permutation*> towards_root_;  // the Schreier tree of the latest point
  Dice dice_;
};

}  // namespace codequiv::gi
