#include "gi/graph/sha256.hpp"

#include <bit>
#include <string_view>

namespace codequiv::gi {
namespace {

__extension__ using Uint128 = unsigned __int128;
using Uint32 = std::uint32_t;

/// The first 32 bits of the fraction of n's square or cube root.
constexpr Uint32 root_fraction(unsigned n, unsigned degree) {
  Uint128 root = 0;
  for (int bit = 35; bit >= 0; --bit) {
    const Uint128 trial = root | Uint128{1} << bit;
    if (trial * trial * (degree == 3 ? trial : 1) <= Uint128{n} << 32 * degree) root = trial;
  }
  return static_cast<Uint32>(root);
}

/// The standard's constants are such fractions for the first primes.
template <std::size_t Count>
constexpr std::array<Uint32, Count> prime_roots(unsigned degree) {
  std::array<Uint32, Count> roots{};
  for (unsigned n = 2, found = 0; found < Count; ++n) {
    unsigned divisor = 2;
    while (n % divisor != 0) ++divisor;
    if (divisor == n) roots[found++] = root_fraction(n, degree);
  }
  return roots;
}

constexpr auto initial_state = prime_roots<8>(2);
constexpr auto round_constants = prime_roots<64>(3);

Uint32 rotations(Uint32 x, int a, int b) { return std::rotr(x, a) ^ std::rotr(x, b); }

}  // namespace

Sha256::Sha256() : state_(initial_state) {}

void Sha256::compress() {
  std::array<Uint32, 64> w{};
  for (std::size_t i = 0; i < block_.size(); ++i) w[i / 4] = w[i / 4] << 8 | block_[i];
  for (std::size_t t = 16; t < w.size(); ++t) {
    w[t] = (rotations(w[t - 2], 17, 19) ^ w[t - 2] >> 10) + w[t - 7] +
           (rotations(w[t - 15], 7, 18) ^ w[t - 15] >> 3) + w[t - 16];
  }
  auto working = state_;
  for (std::size_t t = 0; t < w.size(); ++t) {
    const auto [a, b, c, d, e, f, g, h] = working;
    const Uint32 first = h + (rotations(e, 6, 11) ^ std::rotr(e, 25)) + ((e & f) ^ (~e & g)) +
                         round_constants[t] + w[t];
    const Uint32 second = (rotations(a, 2, 13) ^ std::rotr(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    working = {first + second, a, b, c, d + first, e, f, g};
  }
  for (std::size_t i = 0; i < state_.size(); ++i) state_[i] += working[i];
}

std::string Sha256::hex_digest() {
  const std::uint64_t bits = 8 * length_;
  add_byte(0x80);
  while (length_ % block_.size() != 56) add_byte(0);
  for (int shift = 56; shift >= 0; shift -= 8) add_byte(static_cast<std::uint8_t>(bits >> shift));
  constexpr std::string_view digits = "0123456789abcdef";
  std::string hex;
  for (const Uint32 word : state_) {
    for (int shift = 28; shift >= 0; shift -= 4) hex += digits[word >> shift & 15];
  }
  return hex;
}

}  // namespace codequiv::gi
