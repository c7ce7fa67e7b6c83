// Codes that come from invariant partitions of the coordinates. docs/methods/algebraic.md has an
// example.
#pragma once

#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

/// A partition of the coordinates into *blocks*.
struct Blocks {
  Indices block_of;
  std::size_t count;
};

/// A *tower* is a list of partitions, each coarser than the one before. This one runs from single
/// coordinates to one block, through as many of the given ones as a greedy choice finds. They must
/// be in an invariant order.
std::vector<Blocks> tower_through(std::vector<Blocks> partitions, std::size_t length);

/// The *slices* on the first floor of a tower are the codes. Those on the next are, for each slice
/// X, its words that are constant on the larger blocks, and the code sum(X) of its sums over them.
/// All are given on the coordinates, and every permutation that keeps the codes and the tower keeps
/// them.
struct TowerCodes {
  /// For each floor, the words w with w * sum(X) in X for every slice X, unless none or all are.
  std::vector<SystematicForm> conductors;
  /// The slices that have repeated columns on their floor, and so may add a floor.
  std::vector<SystematicForm> repeating;
};
/// Only the first so many slices of a floor are followed.
TowerCodes descend_tower(const Context& context, std::vector<Code> codes,
                         std::span<const Blocks> tower, std::size_t most_slices);

}  // namespace codequiv::detail
