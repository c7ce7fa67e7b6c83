#pragma once

#include "lib/solve/pair_search.hpp"

namespace codequiv::detail {

/// Folds repeated columns, pairs off direct summands, and searches what is left. The codes have
/// equal lengths and dimensions. A map that it gives was checked on `a` and `b` themselves.
EquivalenceResult compare_codes(const Context& context, const ColouredCodes& a,
                                const ColouredCodes& b, Comparison how);

}  // namespace codequiv::detail
