#pragma once

#include <cstddef>
#include <cstring>

#include <codequiv/gi/types.hpp>

namespace codequiv::gi {

/// A square matrix of weights that someone else owns. Entry (u, v) is the weight of the arc from u
/// to v, and the diagonal holds the loops.
///
/// A row is a run of 64-bit words. Entry v takes the `width` bits from bit v * width, counted from
/// the low end, and the bits past the last entry are zero.
struct WeightMatrix {
  const std::uint64_t* words;
  Vertex order;
  std::size_t stride;  ///< Words from a row to the next.
  std::size_t width;   ///< 1, 8, 16, 32 or 64.
  bool symmetric;      ///< A promise, which halves the work of refinement.

  const std::uint64_t* row(Vertex u) const { return words + u * stride; }
  std::size_t row_words() const { return (order * width + 63) / 64; }

  std::uint64_t at(Vertex u, Vertex v) const {
    return row(u)[v * width / 64] >> (v * width % 64) & ~std::uint64_t{0} >> (64 - width);
  }
};

/// Entry v of a row whose width is that of Entry.
template <class Entry>
Entry load(const std::uint64_t* row, std::size_t v) {
  Entry entry;
  std::memcpy(&entry, reinterpret_cast<const char*>(row) + v * sizeof entry, sizeof entry);
  return entry;
}

/// Calls work() with a zero of the type of this width, which is not 1: once, outside any loop.
template <class Work>
void with_entry_type(std::size_t width, Work work) {
  if (width == 8) return work(std::uint8_t{});
  if (width == 16) return work(std::uint16_t{});
  if (width == 32) return work(std::uint32_t{});
  work(std::uint64_t{});
}

}  // namespace codequiv::gi
