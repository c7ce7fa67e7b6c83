#include "field/arithmetic/modulus.hpp"

#include <algorithm>
#include <span>

namespace codequiv::detail {
namespace {

/// Steps a little-endian counter; false when it wraps round to zero.
bool increment(std::span<std::uint64_t> digits, std::uint64_t base) {
  for (auto& digit : digits) {
    if (++digit < base) return true;
    digit = 0;
  }
  return false;
}

Element evaluate(const ResidueRing& ring, const Polynomial& f, Element at) {
  Element value = 0;
  for (auto i = f.size(); i-- > 0;) value = ring.add(ring.multiply(value, at), f[i]);
  return value;
}

Element least_primitive_root(std::uint64_t p) {
  const auto primes = prime_divisors(p - 1);
  Element root = 1;
  while (!has_order(PrimeField(p), root, p - 1, primes)) ++root;
  return root;
}

/// Conway's order reads a polynomial as x^m - w[m-1] x^(m-1) + w[m-2] x^(m-2) - ...
Polynomial with_alternating_signs(std::uint64_t p, Polynomial word) {
  const std::size_t m = word.size();
  for (std::size_t i = 0; i < m; ++i) {
    if ((m - i) % 2 == 1) word[i] = PrimeField(p).subtract(0, word[i]);
  }
  word.push_back(1);
  return word;
}

/// Whether the norm of x to a subfield is a root of that subfield's modulus.
bool is_compatible(const ResidueRing& ring, const Polynomial& subfield) {
  const std::uint64_t order = checked_power(ring.characteristic(), subfield.size() - 1).value();
  // NOLINTNEXTLINE(clang-analyzer-core.DivideZero): a modulus has degree 1 or more
  return evaluate(ring, subfield, power(ring, ring.x(), (ring.order() - 1) / (order - 1))) == 0;
}

/// By the definition: the first primitive polynomial that is compatible with every subfield's.
Polynomial conway_polynomial(std::uint64_t p, unsigned m) {
  std::vector<Polynomial> subfields;
  for (const auto r : prime_divisors(m)) {
    if (r != m) subfields.push_back(conway_polynomial(p, static_cast<unsigned>(m / r)));
  }
  const std::uint64_t units = checked_power(p, m).value() - 1;
  const auto primes = prime_divisors(units);
  Polynomial word(m, 0);
  word[0] = least_primitive_root(p);  // the norm of x, fixed by compatibility with GF(p)
  for (;; increment(std::span(word).subspan(1), p)) {
    Polynomial candidate = with_alternating_signs(p, word);
    const ResidueRing ring(p, candidate);
    const auto compatible = [&](const Polynomial& f) { return is_compatible(ring, f); };
    if (std::ranges::all_of(subfields, compatible) && has_order(ring, ring.x(), units, primes)) {
      return candidate;
    }
  }
}

Polynomial least_irreducible(std::uint64_t p, unsigned m) {
  Polynomial f(m + 1, 0);
  f[m] = 1;
  for (std::uint64_t height = 1;; ++height) {
    while (increment(std::span(f).first(m), height + 1)) {
      if (f[0] != 0 && std::ranges::max(f) == height && is_irreducible(p, f)) return f;
    }
  }
}

}  // namespace

// Rabin's test. Once x^q = x the ring is a product of subfields of GF(q), so u is prime to f
// exactly when u^(q-1) = 1, and no gcd is needed.
bool is_irreducible(std::uint64_t p, const Polynomial& f) {
  const ResidueRing ring(p, f);
  if (power(ring, ring.x(), ring.order()) != ring.x()) return false;
  return std::ranges::all_of(prime_divisors(ring.degree()), [&](std::uint64_t r) {
    const Element conjugate = power(ring, ring.x(), checked_power(p, ring.degree() / r).value());
    return power(ring, ring.subtract(conjugate, ring.x()), ring.order() - 1) == 1;
  });
}

Polynomial default_modulus(std::uint64_t p, unsigned m) {
  return checked_power(p, m) <= conway_limit ? conway_polynomial(p, m) : least_irreducible(p, m);
}

}  // namespace codequiv::detail
