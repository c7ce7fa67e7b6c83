#pragma once

#include "gi/dense/weight_matrix.hpp"
#include "gi/partition/partition.hpp"

namespace codequiv::gi {

/// Reads a matrix under a labelling without building it. A strip is a few rows with a word for each
/// column: 64 rows of bits, the first in the low bit, or else one row.
class Strips {
 public:
  Strips(WeightMatrix matrix, VertexSpan labelling);

  Vertex height() const { return matrix_.width == 1 ? 64 : 1; }

  /// The strip whose first row is `top`, a multiple of height(). Valid until the next call.
  const std::vector<std::uint64_t>& read(Vertex top);

 private:
  void turn_rows(Vertex top);

  WeightMatrix matrix_;
  VertexSpan labelling_;
  std::vector<std::uint64_t> columns_;  // of the strip, in the matrix's own order
  std::vector<std::uint64_t> strip_;
};

/// The words of the relabelled matrix, with the same stride.
std::vector<std::uint64_t> relabelled_words(WeightMatrix matrix, VertexSpan labelling);

}  // namespace codequiv::gi
