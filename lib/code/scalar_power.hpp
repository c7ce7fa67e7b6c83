#pragma once

#include "field/arithmetic/integers.hpp"

namespace codequiv::detail {

/// How a map's scalars d act on a code that is derived from the given ones: as d^e. The exponent is
/// kept modulo the order of the scalars, which is below 2^63, and no operation can overflow.
class ScalarPower {
 public:
  /// That of a given code. Scalars of order 1 are none.
  static ScalarPower first(std::uint64_t order) { return {1, order}; }

  bool is_trivial() const { return exponent_ == 0; }
  bool operator==(const ScalarPower&) const = default;

  /// On the dual.
  ScalarPower operator-() const { return {order_ - exponent_, order_}; }
  /// On the Schur product.
  ScalarPower operator+(ScalarPower other) const {
    return {Uint128{exponent_} + other.exponent_, order_};
  }
  /// On the code whose entries are raised to this power.
  ScalarPower operator*(std::uint64_t factor) const {
    return {Uint128{exponent_} * factor, order_};
  }

 private:
  ScalarPower(Uint128 exponent, std::uint64_t order)
      : exponent_(static_cast<std::uint64_t>(exponent % order)), order_(order) {}

  std::uint64_t exponent_;
  std::uint64_t order_;
};

}  // namespace codequiv::detail
