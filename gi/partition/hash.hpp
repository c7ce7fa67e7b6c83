// Fixed hash functions. Canonical forms depend on them, so they never change. A collision only
// makes two things look alike that a later, exact test tells apart.
#pragma once

#include <cstdint>

namespace codequiv::gi {

using Hash = std::uint64_t;

/// A bijection that keeps zero. Sums of mixed values hash multisets.
constexpr Hash mix(Hash x) {
  x *= 0x9e3779b97f4a7c15;
  x ^= x >> 29;
  x *= 0xd6e8feb86659fd93;
  return x ^ x >> 32;
}

/// Hashes sequences.
constexpr Hash combine(Hash state, Hash value) {
  const Hash x = (state + value + 0x2545f4914f6cdd1d) * 0x9e3779b97f4a7c15;
  return x ^ x >> 31;
}

/// Seeded choices that cost time and change no result. The same on every platform.
class Dice {
 public:
  std::uint32_t below(std::size_t bound) {
    return static_cast<std::uint32_t>((mix(++state_) >> 32) * bound >> 32);
  }

 private:
  Hash state_ = 0;
};

}  // namespace codequiv::gi
