// Finite fields of order below 2^63.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace codequiv {

/// An element of GF(p^m): the integer whose base-p digits are its coefficients, lowest first.
using Element = std::uint64_t;

namespace detail {
struct FieldData;
}

/// GF(p^m) with a fixed modulus. Immutable, cheap to copy and safe to share between threads.
/// Constructors throw std::invalid_argument with the cause.
class Field {
 public:
  /// GF(2).
  Field();

  /// The field of this order, a prime power below 2^63. The modulus is Conway's up to order 2^20;
  /// docs/fields.md defines it beyond.
  explicit Field(std::uint64_t order);

  /// The same with a modulus of your own: monic, irreducible, coefficients lowest first.
  Field(std::uint64_t order, std::vector<std::uint64_t> modulus);

  /// Reads a name such as "9", "3^2" or "GF(9)" and, unless empty, a modulus such as "x^2+2x+2".
  static Field parse(std::string_view name, std::string_view modulus = {});

  std::uint64_t order() const;
  std::uint64_t characteristic() const;
  unsigned degree() const;

  /// Coefficients, lowest first. Empty for a prime field.
  const std::vector<std::uint64_t>& modulus() const;
  /// The modulus as parse() reads it. Empty for a prime field.
  std::string modulus_text() const;
  /// "GF(9)".
  std::string name() const;

  // Arithmetic. Every Element argument must be below order().
  Element add(Element a, Element b) const;
  Element subtract(Element a, Element b) const;
  Element negate(Element a) const;
  Element multiply(Element a, Element b) const;
  /// Throws std::invalid_argument for zero.
  Element inverse(Element a) const;
  Element power(Element a, std::uint64_t exponent) const;
  /// a^(p^e).
  Element frobenius(Element a, unsigned e = 1) const;

  /// Equal order and equal modulus, so that equal integers mean equal elements.
  friend bool operator==(const Field& a, const Field& b);

 private:
  friend struct detail::FieldData;
  std::shared_ptr<const detail::FieldData> data_;
};

}  // namespace codequiv
