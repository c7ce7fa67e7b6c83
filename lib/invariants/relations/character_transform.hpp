#pragma once

#include "field/kernels/hadamard.hpp"
#include "field/runtime/context.hpp"

namespace codequiv::detail {

/// A function on GF(p)^d, by the numbers with those digits, has at least so many values.
inline constexpr std::size_t least_binary_table = 256;

/// Replaces f by F(s) = sum over u of f(u) z^(u . s), modulo transform_prime, where z is a fixed
/// p-th root of unity. The characteristic p of the context's field is at most 7.
///
/// For p = 2, bits 0 to 3 of the index also change places with bits 4 to 7. That keeps every
/// butterfly a whole vector wide, and a second transform puts them back.
void character_transform(const Context& context, std::span<std::uint32_t> table);

}  // namespace codequiv::detail
