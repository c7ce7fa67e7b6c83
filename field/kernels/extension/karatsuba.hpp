#pragma once

#include <vector>

#include <codequiv/field.hpp>

namespace codequiv::detail {

/// One product over GF(p): a sum of coefficients of a, times the same sum for b, times a constant.
struct KaratsubaTerm {
  std::uint64_t coefficients;  ///< Bit i says whether that of x^i is in the sum.
  Element weight;
};

/// Terms that add up to a b for all a and b in GF(p^m), and so for matrices too: 3 for m = 2, 6 for
/// m = 3, 9 for m = 4, 27 for m = 8, and about m^1.58 in general.
std::vector<KaratsubaTerm> karatsuba_terms(const Field& field);

}  // namespace codequiv::detail
