// Words and coordinates as a bipartite graph. If it is regular, as that of an LDPC code often is,
// refinement by neighbours splits nothing. Its short cycles do.
#pragma once

#include "lib/invariants/words/labelled_words.hpp"

namespace codequiv::detail {

/// For each coordinate, a hash of how many words and coordinates lie within a few steps of it,
/// which falls short of a tree's count where there are cycles. The radius grows until two
/// coordinates of one cell differ. None, if that would take more than so many passes over the
/// words. All of this is invariant.
std::optional<std::vector<gi::Hash>> ball_sizes(const LabelledWords& words,
                                                std::span<const gi::Cell> cells,
                                                std::uint64_t most_passes, Monitor& monitor);

}  // namespace codequiv::detail
