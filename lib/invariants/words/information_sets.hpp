#pragma once

#include "field/dense/copy.hpp"
#include "field/runtime/context.hpp"

namespace codequiv::detail {

/// Up to `most` disjoint, independent and non-empty sets of columns, of which the first j are
/// together as large as any j such sets, for every j. So their sizes are invariants of the code.
std::vector<Indices> disjoint_information_sets(const Context& context, ConstView basis,
                                               std::size_t most);

}  // namespace codequiv::detail
