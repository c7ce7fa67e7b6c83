#include "gi/dense/strips.hpp"

#include <algorithm>
#include <limits>

#include "gi/dense/bit_kernels.hpp"

namespace codequiv::gi {
namespace {

/// Entry j of the target becomes entry labelling[j] of the row.
template <class Entry>
void gather(std::uint64_t* target, const std::uint64_t* row, VertexSpan labelling) {
  constexpr std::size_t per_word = 64 / std::numeric_limits<Entry>::digits;
  const auto word_at = [&](std::size_t first, std::size_t count) {
    std::uint64_t word = 0;
    for (std::size_t i = 0; i < count; ++i)
      word |= std::uint64_t{load<Entry>(row, labelling[first + i])} << 8 * sizeof(Entry) * i;
    return word;
  };
  std::size_t j = 0;
  for (; j + per_word <= labelling.size(); j += per_word) *target++ = word_at(j, per_word);
  if (j < labelling.size()) *target = word_at(j, labelling.size() - j);
}

}  // namespace

Strips::Strips(WeightMatrix matrix, VertexSpan labelling)
    : matrix_(matrix),
      labelling_(labelling),
      columns_(matrix.width == 1 ? 64 * matrix.row_words() : 0),
      strip_(matrix.order) {}

const std::vector<std::uint64_t>& Strips::read(Vertex top) {
  if (matrix_.width == 1) {
    turn_rows(top);
    for (Vertex j = 0; j < matrix_.order; ++j) strip_[j] = columns_[labelling_[j]];
  } else {
    for (Vertex j = 0; j < matrix_.order; ++j)
      strip_[j] = matrix_.at(labelling_[top], labelling_[j]);
  }
  return strip_;
}

void Strips::turn_rows(Vertex top) {
  const Vertex rows = std::min(height(), matrix_.order - top);
  for (std::size_t word = 0; word < matrix_.row_words(); ++word) {
    std::array<std::uint64_t, 64> square{};
    for (Vertex i = 0; i < rows; ++i) square[i] = matrix_.row(labelling_[top + i])[word];
    transpose_square(square);
    std::ranges::copy(square, &columns_[64 * word]);
  }
}

std::vector<std::uint64_t> relabelled_words(WeightMatrix matrix, VertexSpan labelling) {
  std::vector<std::uint64_t> words(matrix.order * matrix.stride);
  if (matrix.width > 1) {
    with_entry_type(matrix.width, [&](auto entry) {
      for (Vertex u = 0; u < matrix.order; ++u)
        gather<decltype(entry)>(&words[u * matrix.stride], matrix.row(labelling[u]), labelling);
    });
    return words;
  }
  Strips strips(matrix, labelling);
  for (Vertex top = 0; top < matrix.order; top += strips.height()) {
    const auto& strip = strips.read(top);
    std::uint64_t* const rows = &words[top * matrix.stride];
    for (std::size_t word = 0; word < matrix.row_words(); ++word) {
      std::array<std::uint64_t, 64> square{};
      std::copy_n(&strip[64 * word], std::min<std::size_t>(64, strip.size() - 64 * word),
                  square.begin());
      transpose_square(square);
      for (Vertex i = 0; i < std::min(64U, matrix.order - top); ++i)
        rows[i * matrix.stride + word] = square[i];
    }
  }
  return words;
}

}  // namespace codequiv::gi
