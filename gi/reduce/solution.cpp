#include "gi/reduce/solution.hpp"

namespace codequiv::gi {
namespace {

/// Sends each block to the next, and the last to the first.
Moves rotation(VertexSpan blocks, std::size_t length) {
  Moves moves;
  for (std::size_t i = 0; i < blocks.size(); ++i)
    moves.emplace_back(blocks[i], blocks[(i + length) % blocks.size()]);
  return moves;
}

}  // namespace

void Solution::add_symmetric_group(VertexSpan blocks, std::size_t length, const Request& request) {
  const std::size_t count = blocks.size() / length;
  for (Vertex factor = 2; factor <= count; ++factor) order_factors.push_back(factor);
  if (!request.generators) return;
  if (count >= 2) generators.push_back(rotation(blocks.first(2 * length), length));
  if (count >= 3) generators.push_back(rotation(blocks, length));
}

Solution solution_of(Search& search, const Request& request) {
  search.finish();
  Solution solution{search.labelling(), search.order_factors(), {}};
  if (!request.generators) return solution;
  for (const auto& generator : search.generators()) {
    Moves& moves = solution.generators.emplace_back();
    for (Vertex v = 0; v < generator->image.size(); ++v) {
      if (generator->image[v] != v) moves.emplace_back(v, generator->image[v]);
    }
  }
  return solution;
}

}  // namespace codequiv::gi
