#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace codequiv::detail {

/// Yann Collet's XXH64 with seed 0, for a stream of whole little-endian words. It finds accidental
/// damage at the speed of memory, and is no defence against forgery.
class Xxh64 {
 public:
  Xxh64();
  void update(std::span<const std::uint64_t> words);
  std::uint64_t digest() const;

 private:
  std::array<std::uint64_t, 4> lanes_;
  std::array<std::uint64_t, 4> pending_{};  // the words of an incomplete stripe
  std::uint64_t count_ = 0;
};

}  // namespace codequiv::detail
