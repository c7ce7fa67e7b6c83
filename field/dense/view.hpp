// The one layout that every dense matrix has, and windows onto it.
//
// A row is a run of 64-bit words. Entry j takes the `width` bits from bit j * width, counted from
// the low end. Code that only moves entries therefore needs the width and nothing else of the
// field.
#pragma once

#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <codequiv/matrix.hpp>

namespace codequiv::detail {

static_assert(std::endian::native == std::endian::little, "entries are addressed little-endian");

using Word = std::uint64_t;
inline constexpr std::size_t word_bits = 64;
inline constexpr std::size_t line_words = 8;  // in a cache line
inline constexpr std::size_t line_bytes = line_words * sizeof(Word);

constexpr std::size_t divide_up(std::size_t a, std::size_t b) { return (a + b - 1) / b; }
constexpr std::size_t round_up(std::size_t a, std::size_t b) { return divide_up(a, b) * b; }

/// The low `count` bits, for 1 <= count <= 64.
constexpr Word low_bits(std::size_t count) { return ~Word{0} >> (word_bits - count); }

/// Bits an entry: 1, 8, 16, 32 or 64.
constexpr std::size_t entry_width(std::uint64_t order) {
  const auto needed = static_cast<std::size_t>(std::bit_width(order - 1));
  return needed == 1 ? 1 : std::bit_ceil(round_up(needed, 8));
}

inline std::size_t entry_width(const Field& field) { return entry_width(field.order()); }

/// A block of a matrix that it does not own.
///
/// Contract: a view starts on a word boundary, and the bits of its last word that lie past its last
/// column are zero. Kernels can then work on whole words, and must leave those bits zero.
template <class W>
struct BasicView {
  W* data;
  std::size_t rows;
  std::size_t columns;
  std::size_t stride;  ///< Words from a row to the next.
  std::size_t width;   ///< Bits an entry.

  std::size_t words() const { return divide_up(columns * width, word_bits); }
  std::size_t entries_per_word() const { return word_bits >> std::countr_zero(width); }
  bool empty() const { return rows == 0 || columns == 0; }
  W* row(std::size_t i) const { return data + i * stride; }

  Element at(std::size_t i, std::size_t j) const {
    assert(i < rows && j < columns);
    return row(i)[j * width / word_bits] >> (j * width % word_bits) & low_bits(width);
  }

  void set(std::size_t i, std::size_t j, Element value) const {
    assert(i < rows && j < columns);
    const std::size_t shift = j * width % word_bits;
    W& word = row(i)[j * width / word_bits];
    word = (word & ~(low_bits(width) << shift)) | value << shift;
  }

  BasicView block(std::size_t i, std::size_t j, std::size_t height, std::size_t length) const {
    assert(i + height <= rows && j + length <= columns);
    assert(length == 0 || j * width % word_bits == 0);
    return {row(i) + j * width / word_bits, height, length, stride, width};
  }

  BasicView row_range(std::size_t first, std::size_t count) const {
    return block(first, 0, count, columns);
  }

  BasicView column_range(std::size_t first, std::size_t count) const {
    return block(0, first, rows, count);
  }

  // NOLINTNEXTLINE(google-explicit-constructor): as a pointer converts to a pointer to const.
  operator BasicView<const Word>() const { return {data, rows, columns, stride, width}; }
};

using View = BasicView<Word>;
using ConstView = BasicView<const Word>;

/// The library's own access to the words of a Matrix.
struct MatrixAccess {
  static View view(const Matrix& m) {
    return {m.words_, m.rows_, m.columns_, m.stride_, entry_width(m.field_)};
  }

  /// Forgets the rows from `rows` on. Their memory stays with the matrix.
  static void truncate(Matrix& m, std::size_t rows) {
    assert(rows <= m.rows_);
    m.rows_ = rows;
  }
};

inline View view(Matrix& matrix) { return MatrixAccess::view(matrix); }
inline ConstView view(const Matrix& matrix) { return MatrixAccess::view(matrix); }

/// About how much memory such a matrix takes. A double, so that absurd sizes do not overflow.
inline double matrix_bytes(const Field& field, std::size_t rows, std::size_t columns) {
  const double row_bits = static_cast<double>(columns) * static_cast<double>(entry_width(field));
  return static_cast<double>(rows) * (row_bits / 8 + sizeof(Word));
}

}  // namespace codequiv::detail
