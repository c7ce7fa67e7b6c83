// Hamming distances from one row to many. The weight of a - b is the distance from a to b, so the
// inner loop of a search for light words needs no arithmetic of any field.
#pragma once

#include <vector>

#include <codequiv/execution.hpp>

#include "field/dense/view.hpp"

namespace codequiv::detail {

/// Rows laid side by side: first unit 0 of each, then unit 1 of each, and so on. A unit is a word
/// of 64 entries over GF(2), and otherwise the low byte of one entry.
struct TurnedRows {
  static constexpr std::size_t tile_bytes = 256;

  const char* data;
  std::size_t stride;  ///< Bytes from one unit to the next, which cover whole tiles.
  std::size_t units;
  std::size_t count;
  std::size_t width;  ///< Bits an entry.
};

/// Appends, in order, the rows from `first` on whose units differ from those of the ordinary row
/// `query` in at most `radius` entries.
using NearKernel = void (*)(const TurnedRows& rows, const Word* query, std::size_t first,
                            std::size_t radius, std::vector<std::uint32_t>& near);

/// The back end must be available, and not `automatic`.
NearKernel select_near_kernel(Backend backend);

}  // namespace codequiv::detail
