// Over a large field a random code is MDS, and the supports of its words say nothing. But
// shortening it at k - 2 coordinates leaves points on a line, and the j-invariant of four of them,
// a symmetric function of their cross-ratio, depends on no scalar.
#pragma once

#include "lib/code/systematic_form.hpp"
#include "lib/refiners/labelled_words.hpp"

namespace codequiv::detail {

/// Adds, as words, the sets of k + 2 coordinates whose j-invariants have the least hashes: a few
/// for each coordinate, and all of those with one hash or none.
void add_cross_ratios(const Context& context, const SystematicForm& form, gi::Hash source,
                      LabelledWords& words);

/// Endless, if the dimension is below 2.
Count cost_of_cross_ratios(const Code& code);

}  // namespace codequiv::detail
