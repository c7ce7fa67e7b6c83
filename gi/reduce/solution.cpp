#include "gi/reduce/solution.hpp"

#include <algorithm>

#include "gi/group/decimal.hpp"
#include "gi/group/few_generators.hpp"
#include "gi/group/orbits.hpp"

namespace codequiv::gi {
namespace {

/// Sends each block to the next, and the last to the first.
Moves rotation(VertexSpan blocks, std::size_t length) {
  Moves moves;
  for (std::size_t i = 0; i < blocks.size(); ++i)
    moves.emplace_back(blocks[i], blocks[(i + length) % blocks.size()]);
  return moves;
}

std::vector<std::vector<Vertex>> orbits_of(const std::vector<Moves>& generators, Vertex order) {
  Orbits classes(order);
  for (const Moves& moves : generators) {
    for (const auto& [from, to] : moves) classes.join(from, to);
  }
  std::vector<std::vector<Vertex>> orbits;
  std::vector<std::size_t> index(order);
  for (Vertex v = 0; v < order; ++v) {
    if (classes.least(v) == v) {
      index[v] = orbits.size();
      orbits.emplace_back();
    }
    orbits[index[classes.least(v)]].push_back(v);
  }
  return orbits;
}

}  // namespace

Moves moves_of(VertexSpan permutation) {
  Moves moves;
  for (Vertex v = 0; v < permutation.size(); ++v) {
    if (permutation[v] != v) moves.emplace_back(v, permutation[v]);
  }
  return moves;
}

Group group_of(Solution solution) {
  for (Moves& moves : solution.generators) std::ranges::sort(moves);
  auto orbits = orbits_of(solution.generators, static_cast<Vertex>(solution.labelling.size()));
  return {decimal_product(solution.order_factors), std::move(solution.generators),
          std::move(orbits)};
}

void Solution::add_symmetric_group(VertexSpan blocks, std::size_t length, const Request& request) {
  const std::size_t count = blocks.size() / length;
  for (Vertex factor = 2; factor <= count; ++factor) order_factors.push_back(factor);
  if (!request.generators) return;
  if (count >= 2) generators.push_back(rotation(blocks.first(2 * length), length));
  if (count >= 3) generators.push_back(rotation(blocks, length));
}

void Solution::add_equal_parts(std::span<Solution> parts, const Request& request) {
  const std::size_t start = labelling.size();
  for (const Solution& part : parts) {
    labelling.insert(labelling.end(), part.labelling.begin(), part.labelling.end());
    order_factors.insert(order_factors.end(), part.order_factors.begin(), part.order_factors.end());
  }
  std::ranges::move(parts[0].generators, std::back_inserter(generators));
  add_symmetric_group(VertexSpan(labelling).subspan(start), parts[0].labelling.size(), request);
}

Generators Solution::whole_generators() const {
  const auto order = static_cast<Vertex>(labelling.size());
  Generators whole;
  for (const Moves& moves : generators)
    whole.push_back(std::make_shared<Generator>(to_permutation(moves, order)));
  return whole;
}

void Solution::rename(VertexSpan names) {
  for (Vertex& v : labelling) v = names[v];
  for (Moves& moves : generators) {
    for (auto& [from, to] : moves) std::tie(from, to) = std::pair(names[from], names[to]);
  }
}

void Solution::set_generators(const Generators& whole) {
  generators.clear();
  for (const auto& generator : whole) generators.push_back(moves_of(generator->image));
}

Solution solution_of(Search& search, const Request& request) {
  search.finish();
  Solution solution{search.labelling(), search.order_factors(), {}};
  if (request.generators)
    solution.set_generators(
        few_generators(search.generators(), solution.order_factors, search.budget()));
  return solution;
}

Solution finish(const Core& core, const Request& request) {
  return request.finish != nullptr && !core.search.finished() ? request.finish(core, request)
                                                              : solution_of(core.search, request);
}

}  // namespace codequiv::gi
