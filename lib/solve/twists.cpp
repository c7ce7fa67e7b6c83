#include "lib/solve/twists.hpp"

#include <deque>

#include "lib/solve/comparison.hpp"

namespace codequiv::detail {

// A twist that runs out of patience starts again later with eight times as much, which wastes a
// seventh. The last one needs no limit.
TwistResult compare_twists(const Context& context, unsigned count,
                           const std::function<ColouredCodes(unsigned)>& twist,
                           const ColouredCodes& target, Method method) {
  std::deque<std::pair<unsigned, Count>> open;
  for (unsigned e = 0; e < count; ++e) open.emplace_back(e, 1 << 25);
  for (;; open.pop_front()) {
    const auto [e, patience] = open.front();
    try {
      EquivalenceResult result = compare_codes(
          context, twist(e), target, {method, open.size() == 1 ? Refiner::never : patience});
      if (result.map || open.size() == 1) return {std::move(result), e};
    } catch (const Comparison::OutOfPatience&) {
      open.emplace_back(e, patience * 8);
    }
  }
}

gi::Solution solve_twists(const Context& context, std::span<const ColouredCodes> twists,
                          Goal goal) {
  gi::Solution solution = solve(context, twists[0], goal);
  if (twists.size() == 1) return solution;
  const auto as_indices = [](const gi::Permutation& labelling) {
    return Indices(labelling.begin(), labelling.end());
  };
  std::optional<Indices> exchange;
  if (goal.form != nullptr) {
    gi::Permutation other = solve(context, twists[1], {goal.form}).labelling;
    const auto order = Relabelled(context, twists[1], as_indices(other))
                           .compare(Relabelled(context, twists[0], as_indices(solution.labelling)));
    if (std::is_eq(order)) exchange = as_indices(gi::map_between(other, solution.labelling));
    if (std::is_lt(order)) solution.labelling = std::move(other);
  } else if (auto map = compare_codes(context, twists[1], twists[0], {}).map) {
    exchange = std::move(map->permutation);
  }
  if (exchange) solution.order_factors.push_back(2);
  if (!exchange || !goal.generators) return solution;
  gi::Moves& moves = solution.generators.emplace_back();
  for (std::size_t j = 0; j < exchange->size(); ++j) {
    if ((*exchange)[j] != j) moves.emplace_back(j, (*exchange)[j]);
  }
  return solution;
}

}  // namespace codequiv::detail
