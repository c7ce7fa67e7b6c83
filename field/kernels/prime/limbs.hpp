// How a product over GF(p) is cut to fit an integer instruction, and the bound that keeps it exact.
//
// An entry b of the right factor is cut into limbs, b = sum b_l 2^(l w), and its partner a becomes
// the residues a_l of a 2^(l w) that lie between -p/2 and p/2. Then a b = sum a_l b_l modulo p: the
// product gets deeper, and its terms smaller. From p = 2^32 on, each a_l is also cut into two
// signed halves, whose sums are kept apart.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "field/dense/view.hpp"

namespace codequiv::detail {

/// What an instruction multiplies and adds exactly.
struct DotLimits {
  std::uint64_t greatest_limb;
  std::uint64_t capacity;  ///< For the absolute values of the terms of one sum, added up.
  std::size_t group;       ///< Terms that one step adds to each lane.
};

struct Limbs {
  /// The fewest limbs that allow sums long enough to repay their reduction.
  constexpr Limbs(std::uint64_t p, DotLimits limits) {
    while (!cut(p, limits)) ++count;
  }

  std::size_t count = 1;
  std::size_t width = 0;  ///< w.
  /// Entries that may be summed before a reduction: depth * count * max |a_l| * max b_l is within
  /// the capacity. A multiple of 8, so that slabs start at words.
  std::size_t depth = 0;

 private:
  static constexpr std::size_t least_depth = 96;
  static constexpr std::size_t most_steps = 512;  // a tile's left factor stays in L1

  constexpr bool cut(std::uint64_t p, DotLimits limits) {
    width = divide_up(static_cast<std::size_t>(std::bit_width(p - 1)), count);
    const std::uint64_t left = std::min(p / 2, std::uint64_t{1} << 31);
    const std::uint64_t right = std::min(p - 1, low_bits(width));
    const std::uint64_t safe = limits.capacity / left / right / count;
    depth = std::min<std::uint64_t>(safe, most_steps * limits.group / count) / 8 * 8;
    return right <= limits.greatest_limb && safe >= least_depth;
  }
};

}  // namespace codequiv::detail
