// Entry-by-entry arithmetic on views of one shape. The target may be one of the operands.
#pragma once

#include "field/runtime/context.hpp"

namespace codequiv::detail {

void add(const Context& context, View target, ConstView a, ConstView b);
void subtract(const Context& context, View target, ConstView a, ConstView b);
void negate(const Context& context, View target);

/// Adds the identity to a square matrix.
void add_identity(const Context& context, View target);

}  // namespace codequiv::detail
