// What the kernels ask of a field's scalar arithmetic, and what follows from it.
#pragma once

#include <algorithm>
#include <concepts>
#include <span>

#include <codequiv/field.hpp>

namespace codequiv::detail {

template <class R>
concept Ring = requires(const R ring, Element a) {
  { ring.add(a, a) } -> std::same_as<Element>;
  { ring.subtract(a, a) } -> std::same_as<Element>;
  { ring.multiply(a, a) } -> std::same_as<Element>;
};

template <Ring R>
Element power(const R& ring, Element base, std::uint64_t exponent) {
  Element result = 1;
  for (; exponent != 0; exponent >>= 1) {
    if ((exponent & 1) != 0) result = ring.multiply(result, base);
    if (exponent > 1) base = ring.multiply(base, base);
  }
  return result;
}

/// Whether `a` has multiplicative order exactly `order`, whose prime divisors are `primes`.
template <Ring R>
bool has_order(const R& ring, Element a, std::uint64_t order,
               std::span<const std::uint64_t> primes) {
  return power(ring, a, order) == 1 &&
         std::ranges::none_of(primes, [&](auto r) { return power(ring, a, order / r) == 1; });
}

}  // namespace codequiv::detail
