#include "gi/dense/strips.hpp"

#include <algorithm>

#include "gi/dense/bit_kernels.hpp"

namespace codequiv::gi {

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

}  // namespace codequiv::gi
