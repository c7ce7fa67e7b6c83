// The number theory that fields need, on 64-bit integers.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace codequiv::detail {

__extension__ using Uint128 = unsigned __int128;

inline constexpr std::uint64_t order_limit = std::uint64_t{1} << 63;

/// Exact for every n below 2^63.
bool is_prime(std::uint64_t n);

/// base^exponent, or nothing if that reaches 2^63.
std::optional<std::uint64_t> checked_power(std::uint64_t base, std::uint64_t exponent);

struct PrimePower {
  std::uint64_t prime;
  unsigned exponent;
};

/// Writes n < 2^63 as p^m, if it is a prime power.
std::optional<PrimePower> as_prime_power(std::uint64_t n);

/// The distinct primes that divide n < 2^63, ascending.
std::vector<std::uint64_t> prime_divisors(std::uint64_t n);

}  // namespace codequiv::detail
