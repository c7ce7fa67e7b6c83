// Transposing a bit matrix by butterflies, one 64 x 64 square in each lane of a vector.
#pragma once

#include <algorithm>
#include <array>

#include "field/kernels/lanes.hpp"

namespace codequiv::detail {

/// Swaps the off-diagonal Half x Half blocks of each 2 Half x 2 Half block, then halves again.
template <class Lanes, std::size_t Half = 32>
CODEQUIV_INLINE void transpose_squares(std::array<Lanes, word_bits>& rows) {
  constexpr Word left_columns = ~Word{0} / ((Word{1} << Half) + 1);
  for (std::size_t first = 0; first < word_bits; first += 2 * Half) {
    for (std::size_t i = first; i < first + Half; ++i) {
      const Lanes change = ((rows[i] >> Half) ^ rows[i + Half]) & left_columns;
      rows[i] ^= change << Half;
      rows[i + Half] ^= change;
    }
  }
  if constexpr (Half > 1) transpose_squares<Lanes, Half / 2>(rows);
}

/// Transposes the 64 rows from `top`, in the vector of words from `word`.
template <class Lanes>
CODEQUIV_INLINE void transpose_strip(View target, ConstView source, std::size_t top,
                                     std::size_t word) {
  std::array<Lanes, word_bits> squares;
  const std::size_t height = std::min(word_bits, source.rows - top);
  const std::size_t words = std::min(lane_count<Lanes>, source.words() - word);
  for (std::size_t i = 0; i < height; ++i)
    load_padded(squares[i], source.row(top + i) + word, words);
  for (std::size_t i = height; i < word_bits; ++i) squares[i] = Lanes{};
  transpose_squares(squares);
  for (std::size_t lane = 0; lane < words; ++lane) {
    const std::size_t first = (word + lane) * word_bits;
    const std::size_t count = std::min(word_bits, target.rows - first);
    Word* out = target.row(first) + top / word_bits;
    for (std::size_t i = 0; i < count; ++i) out[i * target.stride] = squares[i][lane];
  }
}

inline constexpr std::size_t block_side = line_words * word_bits;

/// Unless the rows are so short that the hardware foresees them.
CODEQUIV_INLINE void prefetch_block(ConstView matrix, std::size_t top, std::size_t word) {
  if (matrix.stride <= line_words) return;
  for (std::size_t i = top; i < std::min(matrix.rows, top + block_side); ++i)
    prefetch(matrix.row(i) + word, 1);
}

/// Blocks of 512 x 512 bits are whole cache lines on both sides.
template <class Lanes>
CODEQUIV_INLINE void transpose_bits(View target, ConstView source) {
  for (std::size_t first = 0; first < source.rows; first += block_side) {
    const std::size_t last = std::min(source.rows, first + block_side);
    for (std::size_t word = 0; word < source.words(); word += lane_count<Lanes>) {
      if (word % line_words == 0) {
        prefetch_block(source, first, word);
        prefetch_block(target, word * word_bits, first / word_bits);
      }
      for (std::size_t top = first; top < last; top += word_bits)
        transpose_strip<Lanes>(target, source, top, word);
    }
  }
}

}  // namespace codequiv::detail
