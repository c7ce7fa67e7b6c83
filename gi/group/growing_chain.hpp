// The two parts of the random Schreier-Sims method, for a group whose order is known.
#pragma once

#include <map>

#include "gi/group/schreier_tree.hpp"
#include "gi/partition/hash.hpp"

namespace codequiv::gi {

/// A product of small numbers, by the exponent of each prime.
using PrimePowers = std::map<std::uint64_t, int>;
PrimePowers factored_product(std::span<const std::uint64_t> factors);
/// Multiplies by the number, or with a sign of -1 divides.
void multiply(PrimePowers& product, std::uint64_t number, int sign);

/// Nearly uniform elements of a group that has a generator, by product replacement.
class RandomElements {
 public:
  explicit RandomElements(const Generators& group);
  const Permutation& next();

 private:
  std::vector<Permutation> slots_;
  Permutation product_;
  Dice dice_;
};

/// A base and generators for the stabilisers of its prefixes. The product of their orbits is at
/// most the group's order, and equal to it only if they generate those stabilisers in full.
class GrowingChain {
 public:
  GrowingChain(Vertex degree, Vertex first, PrimePowers order);

  bool is_complete() const { return missing_.empty(); }
  Generators first_stabiliser() const {
    return levels_.size() > 1 ? levels_[1].generators : Generators();
  }

  /// False if the element is a product of earlier ones, and so changes nothing.
  bool add(Permutation element, Budget& budget);

 private:
  struct Level {
    SchreierTree tree;
    Generators generators;
  };

  Vertex degree_;
  PrimePowers missing_;  // the order, over the product of the orbits
  std::vector<Level> levels_;
};

}  // namespace codequiv::gi
