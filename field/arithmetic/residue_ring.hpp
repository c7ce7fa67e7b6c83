#pragma once

#include <array>
#include <vector>

#include "field/arithmetic/prime_field.hpp"

namespace codequiv::detail {

/// Coefficients, lowest first.
using Polynomial = std::vector<std::uint64_t>;

/// GF(p)[x] modulo a monic polynomial of degree m >= 2, with p^m < 2^63. It is the field GF(p^m)
/// exactly when the modulus is irreducible.
class ResidueRing {
 public:
  ResidueRing(std::uint64_t p, const Polynomial& modulus);

  std::uint64_t characteristic() const { return base_.order(); }
  unsigned degree() const { return degree_; }
  std::uint64_t order() const { return order_; }
  /// The residue of x.
  Element x() const { return characteristic(); }

  Element add(Element a, Element b) const;
  Element subtract(Element a, Element b) const;
  Element multiply(Element a, Element b) const;
  /// Of a residue that is prime to the modulus.
  Element inverse(Element a) const;

 private:
  static constexpr unsigned max_odd_degree = 39;  // 3^40 > 2^63
  using Digits = std::array<std::uint64_t, 2 * std::size_t{max_odd_degree}>;

  /// Only the first m are set.
  Digits digits(Element a) const;
  Element from_digits(const Digits& digits) const;
  Element multiply_binary(Element a, Element b) const;
  Element multiply_odd(Element a, Element b) const;
  Element invert_binary(Element a) const;
  Element invert_odd(Element a) const;

  PrimeField base_;
  unsigned degree_;
  std::uint64_t order_ = 1;
  Element top_ = 0;        // the residue of x^m
  Polynomial top_digits_;  // and its coefficients
};

}  // namespace codequiv::detail
