#pragma once

#include "field/dense/elimination.hpp"

namespace codequiv::detail {

/// invert() for a symmetric matrix, in k^3 / 2 multiply-adds. If A is singular, the result is some
/// symmetric M with A M A = A.
Inversion invert_symmetric(const Context& context, View matrix);

}  // namespace codequiv::detail
