#include "lib/base/sampler.hpp"

#include <algorithm>

#include "field/dense/elimination.hpp"

namespace codequiv::detail {

Word Sampler::word() {
  Word z = state_ += 0x9e3779b97f4a7c15;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

std::uint64_t Sampler::below(std::uint64_t bound) {
  const Word mask = std::bit_ceil(bound) - 1;
  for (;;) {
    if (const Word value = word() & mask; value < bound) return value;
  }
}

Indices Sampler::permutation(std::size_t size) {
  Indices order = index_range(0, size);
  for (std::size_t i = size; i > 1; --i) std::swap(order[i - 1], order[below(i)]);
  return order;
}

Matrix Sampler::matrix(std::size_t rows, std::size_t columns) {
  Matrix result = context_.matrix(rows, columns);
  const View m = view(result);
  for (std::size_t i = 0; i < rows; ++i, context_.monitor->advance()) {
    if (m.width > 1) {
      for (std::size_t j = 0; j < columns; ++j) m.set(i, j, element());
    } else {
      for (std::size_t j = 0; j < columns; j += word_bits) {
        m.row(i)[j / word_bits] = word() & low_bits(std::min(word_bits, columns - j));
      }
    }
  }
  return result;
}

Matrix Sampler::full_rank_matrix(std::size_t rows, std::size_t columns) {
  for (;;) {
    Matrix candidate = matrix(rows, columns);
    if (rank(context_, candidate) == rows) return candidate;
  }
}

}  // namespace codequiv::detail
