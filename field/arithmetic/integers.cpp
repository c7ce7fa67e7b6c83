#include "field/arithmetic/integers.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>

#include "field/arithmetic/prime_field.hpp"

namespace codequiv::detail {
namespace {

bool is_strong_probable_prime(std::uint64_t n, std::uint64_t base) {
  const PrimeField residues(n);
  const int twos = std::countr_zero(n - 1);
  Element x = power(residues, base, (n - 1) >> twos);
  if (x == 1) return true;
  for (int i = 0; i < twos; ++i, x = residues.multiply(x, x)) {
    if (x == n - 1) return true;
  }
  return false;
}

/// Of a composite, by Pollard's rho. Trial division takes the small primes, on which that can
/// stall.
std::uint64_t proper_divisor(std::uint64_t n) {
  for (std::uint64_t d = 2; d < 1000; ++d) {
    if (n % d == 0) return d;
  }
  for (std::uint64_t shift = 1;; ++shift) {
    const auto step = [&](std::uint64_t x) {
      return static_cast<std::uint64_t>((Uint128{x} * x + shift) % n);
    };
    std::uint64_t divisor = 1;
    for (std::uint64_t slow = 2, fast = 2; divisor == 1;) {
      slow = step(slow);
      fast = step(step(fast));
      divisor = std::gcd(std::max(slow, fast) - std::min(slow, fast), n);
    }
    if (divisor != n) return divisor;
  }
}

}  // namespace

bool is_prime(std::uint64_t n) {
  // No composite below 2^64 passes Miller-Rabin to the first twelve prime bases.
  constexpr std::array<std::uint64_t, 12> bases{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  if (n < 2) return false;
  for (const auto base : bases) {
    if (n % base == 0) return n == base;
  }
  return std::ranges::all_of(bases, [n](auto base) { return is_strong_probable_prime(n, base); });
}

std::optional<std::uint64_t> checked_power(std::uint64_t base, std::uint64_t exponent) {
  if (base < 2) return exponent == 0 ? 1 : base;
  Uint128 result = 1;
  for (; exponent > 0; --exponent) {
    result *= base;
    if (result >= order_limit) return std::nullopt;
  }
  return static_cast<std::uint64_t>(result);
}

std::optional<PrimePower> as_prime_power(std::uint64_t n) {
  if (is_prime(n)) return PrimePower{n, 1};
  for (unsigned m = 2; m < 63 && (n >> m) != 0; ++m) {
    // The root is below 2^32, so a double holds it to far better than a half.
    const auto root = static_cast<std::uint64_t>(std::llround(std::pow(n, 1.0 / m)));
    if (checked_power(root, m) == n && is_prime(root)) return PrimePower{root, m};
  }
  return std::nullopt;
}

std::vector<std::uint64_t> prime_divisors(std::uint64_t n) {
  std::vector<std::uint64_t> primes;
  while (n > 1) {
    std::uint64_t prime = n;
    while (!is_prime(prime)) prime = proper_divisor(prime);
    primes.push_back(prime);
    while (n % prime == 0) n /= prime;
  }
  std::ranges::sort(primes);
  return primes;
}

}  // namespace codequiv::detail
