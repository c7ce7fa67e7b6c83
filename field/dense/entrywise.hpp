// Entry-by-entry arithmetic on views of one shape. The target may be one of the operands.
#pragma once

#include <span>

#include "field/runtime/context.hpp"

namespace codequiv::detail {

void add(const Context& context, View target, ConstView a, ConstView b);
void subtract(const Context& context, View target, ConstView a, ConstView b);
void negate(const Context& context, View target);

/// Raises each entry to the power p^e.
void conjugate(const Context& context, View target, unsigned e);

/// Multiplies each row, or each column, by its own non-zero factor.
void scale_rows(const Context& context, View target, std::span<const Element> factors);
void scale_columns(const Context& context, View target, std::span<const Element> factors);

/// Adds the identity to a square matrix.
void add_identity(const Context& context, View target);

}  // namespace codequiv::detail
