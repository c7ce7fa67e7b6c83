// Vectors, for kernels that are written once and compiled for each instruction set.
//
// Such code is always inlined, so it takes the instruction set of the function that calls it, and
// no copy for a newer CPU can reach the linker. Vectors pass by reference, since their calling
// convention differs between instruction sets.
#pragma once

#include <cstring>
#include <memory>

#include "field/dense/view.hpp"

#define CODEQUIV_INLINE [[gnu::always_inline]] inline

namespace codequiv::detail {

template <class Lane, std::size_t Bytes>
struct VectorOf {
  using Type [[gnu::vector_size(Bytes)]] = Lane;
};

template <class Lane, std::size_t Bytes>
using Vector = typename VectorOf<Lane, Bytes>::Type;

template <class Lanes>
inline constexpr std::size_t lane_count = sizeof(Lanes) / sizeof(Word);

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

/// Writes as much of `block` as the `available` words at `target` hold.
template <class Block>
CODEQUIV_INLINE void store_clipped(Word* target, const Block& block, std::size_t available) {
  if (available * sizeof(Word) >= sizeof block) {
    std::memcpy(target, &block, sizeof block);
  } else {
    std::memcpy(target, &block, available * sizeof(Word));
  }
}

/// Into L2: the hardware does not foresee the jump from a row of a block to the next.
CODEQUIV_INLINE void prefetch(const Word* row, std::size_t words) {
  for (std::size_t w = 0; w < words; w += line_words) __builtin_prefetch(row + w, 0, 2);
}

/// Uninitialised memory that starts on a cache line.
template <class T>
class Buffer {
 public:
  explicit Buffer(std::size_t count)
      : block_(std::make_unique_for_overwrite<T[]>(count + line_bytes / sizeof(T))) {
    void* start = block_.get();
    std::size_t space = count * sizeof(T) + line_bytes;
    data_ = static_cast<T*>(std::align(line_bytes, count * sizeof(T), start, space));
  }

  T* data() const { return data_; }

 private:
  std::unique_ptr<T[]> block_;
  T* data_;
};

}  // namespace codequiv::detail
