// Matrix products. Each counts its classical multiply-adds on the monitor, and can throw Stopped.
#pragma once

#include "field/runtime/context.hpp"

namespace codequiv::detail {

/// Where to halve a square matrix of more than a word a row: at a word, or better a cache line.
std::size_t first_half(ConstView square);

/// c = c + a b, by Strassen-Winograd above the cutoff. c overlaps neither a nor b.
void multiply_add(const Context& context, View c, ConstView a, ConstView b);

/// The same on and below the diagonal of a square c, for half the work. The entries above end as
/// unspecified field elements: mirror_lower() completes a symmetric product.
void multiply_add_lower(const Context& context, View c, ConstView a, ConstView b);

Matrix product(const Context& context, ConstView a, ConstView b);

/// a b, which the caller knows to be symmetric.
Matrix symmetric_product(const Context& context, ConstView a, ConstView b);

/// a a^T.
Matrix gram_matrix(const Context& context, ConstView a);

}  // namespace codequiv::detail
