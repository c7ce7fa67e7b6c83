// Choosing and checking the polynomial that defines GF(p^m). Throughout, p^m < 2^63.
#pragma once

#include "field/arithmetic/residue_ring.hpp"

namespace codequiv::detail {

inline constexpr std::uint64_t conway_limit = 1 << 20;

/// For a monic f of degree at least 2 over GF(p).
bool is_irreducible(std::uint64_t p, const Polynomial& f);

/// For m >= 2: Conway's polynomial if p^m <= conway_limit. Beyond that, the irreducible one whose
/// largest coefficient is least and, among those, whose value at p is least. Stored matrices depend
/// on this rule, so it can never change.
Polynomial default_modulus(std::uint64_t p, unsigned m);

}  // namespace codequiv::detail
