#pragma once

#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

/// Whether coordinate j of B is coordinate permutation[j] of A: the exact check behind every
/// verdict "equivalent". It uses neither projectors nor graphs. The codes have one length, and the
/// permutation is one of it.
bool carries_onto(const Context& context, const SystematicForm& a, const SystematicForm& b,
                  IndexSpan permutation);

inline bool is_same_code(const Context& context, const SystematicForm& a, const SystematicForm& b) {
  return a.dimension() == b.dimension() && carries_onto(context, a, b, index_range(0, a.length()));
}

/// As the X and Z checks of a CSS code are.
bool are_orthogonal(const Context& context, const SystematicForm& a, const SystematicForm& b);

}  // namespace codequiv::detail
