// Neither the search nor the refiners can tell beforehand which will be cheap. So they take turns,
// at an effort that doubles, and neither takes much longer than the other. The commands differ only
// in what the search does with its turn.
#pragma once

#include "lib/solve/search/code_search.hpp"

namespace codequiv::detail {

/// Goes on until a side is settled, or `search_turn` returns true. That is told whether a
/// refiner has gained since its last turn.
using SearchTurn = std::function<bool(bool has_gained)>;
void take_turns(std::span<CodeSearch* const> sides, bool insist, const SearchTurn& search_turn);

/// The search spends its effort as luck has it. The group is exact, and the labelling is any.
gi::Solution label_by_luck(CodeSearch& search, const gi::Request& request);

// For a canonical labelling the search adds the levels whose nodes, counted by invariants alone,
// are within the effort.

/// Form 2 counts them as if there were no automorphisms. If that takes long and the group is all
/// but transitive, it starts again and divides each count by the group's order.
gi::Solution label_by_paths(CodeSearch& search, const gi::Request& request);
/// Form 3 finds the group first, and counts their orbits, which is what they truly cost.
gi::Solution label_by_orbits(CodeSearch& search, const gi::Request& request);

}  // namespace codequiv::detail
