// Transposition, and the column operations that are quickest through it.
#pragma once

#include "field/dense/copy.hpp"
#include "field/runtime/context.hpp"

namespace codequiv::detail {

/// Overwrites the target, which must not overlap the source.
void transpose(const Context& context, View target, ConstView source);
Matrix transposed(const Context& context, ConstView source);

/// Copies the lower triangle of a square matrix onto the upper one.
void mirror_lower(const Context& context, View matrix);

/// In a list for select_columns(), a column of zeros.
inline constexpr std::size_t zero_column = SIZE_MAX;

/// Column j of the target becomes column columns[j] of the source. They may share their rows.
void select_columns(const Context& context, View target, ConstView source, IndexSpan columns);

}  // namespace codequiv::detail
