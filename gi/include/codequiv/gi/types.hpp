#pragma once

#include <cstdint>
#include <vector>

namespace codequiv::gi {

/// Vertices count from 0.
using Vertex = std::uint32_t;
using Colour = std::int64_t;
using Weight = std::int64_t;

/// Applied to a graph, it gives the graph whose vertex j is the former vertex permutation[j].
using Permutation = std::vector<Vertex>;

}  // namespace codequiv::gi
