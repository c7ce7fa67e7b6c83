// The policy of `equiv` and `aut`. No canonical form reads it, and it takes the same steps on both
// codes of a pair. So any price here may change, and even depend on luck or on a clock.
#pragma once

#include "lib/solve/policies/policy.hpp"
#include "lib/solve/short_cuts/short_cut.hpp"

namespace codequiv::detail::live {

const Policies& policies();

/// When in the decision of a pair a short cut is tried.
enum class Moment { before_elimination, after_images, in_each_turn };
std::vector<ShortCut> short_cuts(Moment moment);

}  // namespace codequiv::detail::live
