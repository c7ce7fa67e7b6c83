// Vectors of words for GF(2) kernels that are written once and compiled for each instruction set.
//
// Such code is always inlined, so it takes the instruction set of the function that calls it, and
// no copy for a newer CPU can reach the linker. Vectors pass by reference, since their calling
// convention differs between instruction sets.
#pragma once

#include <cstring>

#include "field/dense/view.hpp"

#define CODEQUIV_INLINE [[gnu::always_inline]] inline

namespace codequiv::detail {

using Lanes128 [[gnu::vector_size(16)]] = Word;
using Lanes256 [[gnu::vector_size(32)]] = Word;
using Lanes512 [[gnu::vector_size(64)]] = Word;

template <class Lanes>
inline constexpr std::size_t lane_count = sizeof(Lanes) / sizeof(Word);

template <class Lanes>
CODEQUIV_INLINE void add_words(Word* target, const Word* a, const Word* b, std::size_t words) {
  std::size_t w = 0;
  for (; w + lane_count<Lanes> <= words; w += lane_count<Lanes>) {
    Lanes x;
    Lanes y;
    std::memcpy(&x, a + w, sizeof x);
    std::memcpy(&y, b + w, sizeof y);
    x ^= y;
    std::memcpy(target + w, &x, sizeof x);
  }
  for (; w < words; ++w) target[w] = a[w] ^ b[w];
}

/// Fills `block` from the `available` words at `source`, and with zeros past them.
template <class Block>
CODEQUIV_INLINE void load_padded(Block& block, const Word* source, std::size_t available) {
  if (available * sizeof(Word) >= sizeof block) {
    std::memcpy(&block, source, sizeof block);
  } else {
    block = Block{};
    std::memcpy(&block, source, available * sizeof(Word));
  }
}

}  // namespace codequiv::detail
