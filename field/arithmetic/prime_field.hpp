#pragma once

#include <utility>

#include "field/arithmetic/integers.hpp"
#include "field/arithmetic/ring.hpp"

namespace codequiv::detail {

/// The integers modulo p < 2^63, a bound under which the sum of two residues cannot overflow.
class PrimeField {
 public:
  explicit PrimeField(std::uint64_t p) : p_(p) {}

  std::uint64_t order() const { return p_; }

  Element add(Element a, Element b) const { return a + b >= p_ ? a + b - p_ : a + b; }
  Element subtract(Element a, Element b) const { return a >= b ? a - b : a + p_ - b; }
  Element multiply(Element a, Element b) const {
    // A narrower division is a faster one.
    if (p_ >> 16 == 0) return static_cast<std::uint32_t>(a * b) % static_cast<std::uint32_t>(p_);
    return p_ >> 32 == 0 ? a * b % p_ : static_cast<Element>(Uint128{a} * b % p_);
  }

  /// Of a non-zero residue, by Euclid's algorithm. The cofactors alternate in sign and never pass
  /// p.
  Element inverse(Element a) const {
    Element before = 0;
    Element cofactor = 1;
    bool is_negative = false;
    for (Element b = p_; a > 1; is_negative = !is_negative) {
      before = std::exchange(cofactor, before + b / a * cofactor);
      b = std::exchange(a, b % a);
    }
    return is_negative ? p_ - cofactor : cofactor;
  }

 private:
  std::uint64_t p_;
};

}  // namespace codequiv::detail
