#pragma once

#include "lib/equivalence/results.hpp"
#include "lib/parts/coloured_codes.hpp"

namespace codequiv::detail {

/// Decides by two searches in step. The codes have equal lengths and dimensions, and not all are
/// zero or everything. A spent budget throws Stopped, which says what was tried.
EquivalenceResult search_pair(const Context& context, const ColouredCodes& a,
                              const ColouredCodes& b, Method method);

}  // namespace codequiv::detail
