#pragma once

#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

/// The span of the products, coordinate by coordinate, of pairs of the rows.
SystematicForm schur_square(const Context& context, ConstView rows);

}  // namespace codequiv::detail
