#pragma once

#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

/// The span of the products, coordinate by coordinate, of pairs of the rows. Nothing, if it has
/// dimension n - 1 or more, as that of a large random code has.
std::optional<SystematicForm> schur_square(const Context& context, ConstView rows);

}  // namespace codequiv::detail
