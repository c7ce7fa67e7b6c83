#pragma once

#include "gi/graph/graph_data.hpp"
#include "gi/reduce/solution.hpp"

namespace codequiv::gi {

/// Chooses between lists and the matrix by a rule that no relabelling affects, and solves the
/// graph.
Solution solve(const GraphData& graph, const Request& request);

}  // namespace codequiv::gi
