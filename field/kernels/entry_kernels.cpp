// Transposition in 128-bit vectors, which every CPU has, and which already keep up with memory.
#include "field/kernels/entry_kernels.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "field/dense/entries.hpp"
#include "field/kernels/lanes.hpp"

namespace codequiv::detail {
namespace {

/// As many rows as a vector has entries.
template <class Entry>
class Square {
 public:
  static constexpr std::size_t order = 16 / sizeof(Entry);

  /// Transposes the block from row i and column j, or what the matrix has of it.
  CODEQUIV_INLINE static void transpose(View target, ConstView source, std::size_t i,
                                        std::size_t j) {
    const std::size_t height = std::min(order, source.rows - i);
    const std::size_t length = std::min(order, source.columns - j);
    const std::size_t from = j / entries_in<Entry>(1);
    const std::size_t to = i / entries_in<Entry>(1);
    Rows rows{};
    if (height == order && length == order) {
#pragma GCC unroll 16
      for (std::size_t r = 0; r < order; ++r) load_padded(rows[r], source.row(i + r) + from, 2);
      turn(rows);
#pragma GCC unroll 16
      for (std::size_t r = 0; r < order; ++r) store_clipped(target.row(j + r) + to, rows[r], 2);
      return;
    }
    for (std::size_t r = 0; r < height; ++r)
      load_padded(rows[r], source.row(i + r) + from, source.words() - from);
    turn(rows);
    for (std::size_t r = 0; r < length; ++r)
      store_clipped(target.row(j + r) + to, rows[r], target.words() - to);
  }

 private:
  using Row = Vector<Entry, 16>;
  using Rows = std::array<Row, order>;

  template <std::size_t First, std::size_t... I>
  CODEQUIV_INLINE static Row interleave(Row a, Row b, std::index_sequence<I...> /*lanes*/) {
    return __builtin_shufflevector(a, b, (First + I / 2 + I % 2 * order)...);
  }

  /// A perfect shuffle rotates the bits of (row, column) by one, so log(order) of them swap the
  /// two.
  CODEQUIV_INLINE static void turn(Rows& rows) {
    constexpr std::make_index_sequence<order> lanes;
#pragma GCC unroll 4
    for (std::size_t round = 1; round < order; round *= 2) {
      const Rows before = rows;
#pragma GCC unroll 8
      for (std::size_t r = 0; r < order / 2; ++r) {
        rows[2 * r] = interleave<0>(before[r], before[r + order / 2], lanes);
        rows[2 * r + 1] = interleave<order / 2>(before[r], before[r + order / 2], lanes);
      }
    }
  }
};

/// A band has more rows than the hardware follows. Each step asks for its share of the next line of
/// each, and for the target's lines of the step after next.
template <class Entry>
CODEQUIV_INLINE void prefetch_ahead(ConstView target, ConstView band, std::size_t top,
                                    std::size_t j) {
  constexpr std::size_t order = Square<Entry>::order;
  constexpr std::size_t steps = entries_in<Entry>(line_words) / order;  // in a line
  const std::size_t next_line = j / entries_in<Entry>(1) + line_words;
  for (std::size_t i = j / order % steps; i < band.rows && next_line < band.words(); i += steps)
    prefetch(band.row(i) + next_line, 1);
  for (std::size_t r = j + 2 * order; r < std::min(target.rows, j + 3 * order); ++r)
    prefetch(target.row(r) + top / entries_in<Entry>(1), band.rows / entries_in<Entry>(1));
}

/// A band of source rows fills whole cache lines of the target.
template <class Entry>
void transpose_entries(View target, ConstView source) {
  constexpr std::size_t band = entries_in<Entry>(2 * line_words);
  constexpr std::size_t order = Square<Entry>::order;
  for (std::size_t top = 0; top < source.rows; top += band) {
    for (std::size_t j = 0; j < source.columns; j += order) {
      const std::size_t end = std::min(source.rows, top + band);
      prefetch_ahead<Entry>(target, source.row_range(top, end - top), top, j);
      for (std::size_t i = top; i < end; i += order) Square<Entry>::transpose(target, source, i, j);
    }
  }
}

}  // namespace

void EntryKernels::transpose(View target, ConstView source) const {
  with_entry_type(source.width,
                  [&](auto entry) { transpose_entries<decltype(entry)>(target, source); });
}

}  // namespace codequiv::detail
