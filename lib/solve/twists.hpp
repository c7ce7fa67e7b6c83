// A *twist* of some codes is their image under a map that moves no coordinate and that the search
// does not try: an automorphism of the field, or the exchange of X and Z.
#pragma once

#include "lib/solve/labelling.hpp"
#include "lib/solve/results.hpp"

namespace codequiv::detail {

/// The result for a twist that is equivalent to the target, or else for the last to be refuted.
struct TwistResult {
  EquivalenceResult result;
  unsigned twist;
};

/// The twists take turns, so that a hard one cannot hide an easy one. Each has the target's length
/// and dimensions.
TwistResult compare_twists(const Context& context, unsigned count,
                           const std::function<ColouredCodes(unsigned)>& twist,
                           const ColouredCodes& target, Method method);

/// For one or two twists, no permutation of which keeps the first and also carries it onto the
/// second: the permutations that do either, and a labelling that is canonical for the two together.
gi::Solution solve_twists(const Context& context, std::span<const ColouredCodes> twists, Goal goal);

}  // namespace codequiv::detail
