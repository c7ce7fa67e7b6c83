#pragma once

#include "gi/group/schreier_tree.hpp"

namespace codequiv::gi {

/// Some of the generators that still generate the group, whose order is the product of the factors.
/// They are at most log2 of that order, and a handful unless the group needs more or is vast.
Generators few_generators(const Generators& group, std::span<const std::uint64_t> order_factors,
                          Budget& budget);

}  // namespace codequiv::gi
