#pragma once

#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

/// The span of the products, coordinate by coordinate, of a row of one and a row of the other.
/// Nothing, if it has dimension n - 1 or more, as that of large random codes has.
std::optional<SystematicForm> schur_product(const Context& context, ConstView a, ConstView b);

/// The least r, and an e, such that d^r (d^r)^(p^e) = 1 for every non-zero d. So the scalars of a
/// monomial map keep that inner product on the r-th Schur power of a code.
struct IsometricPower {
  explicit IsometricPower(const Field& field);

  std::uint64_t exponent;
  unsigned frobenius = 0;
};

}  // namespace codequiv::detail
