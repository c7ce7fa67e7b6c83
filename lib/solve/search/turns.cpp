// Canonical forms depend on every constant and comparison here.
#include "lib/solve/search/turns.hpp"

#include "gi/group/known_group.hpp"

namespace codequiv::detail {
namespace {

void take_turns_alone(CodeSearch& search, bool insist, const std::function<bool()>& search_turn) {
  take_turns(std::array{&search}, insist, [&](bool /*has_gained*/) { return search_turn(); });
}

/// The children of a node are taken to be as many as the average cell has coordinates.
std::size_t children(CodeSearch& search, std::size_t coordinates) {
  return divide_up(coordinates, search.search().cell_count());
}

/// Adds levels for as long as their nodes are affordable. Returns whether the search is settled.
bool climb_by_paths(CodeSearch& search, Count symmetry) {
  for (; !search.is_settled(); search.advance()) {
    const Count paths = search.search().paths() * children(search, search.coordinates().size());
    if (divide_up(paths.value(), symmetry.value()) >
        search.effort().value() / search.node_cost().value())
      return false;
  }
  return true;
}

/// The group's order, if it is all but transitive, and else 1. A group of many orbits may be large
/// and still leave a rigid part to be searched in full.
Count symmetry_of(const gi::Solution& solution) {
  Count order = 1;
  for (const Count factor : solution.order_factors) order = order * factor;
  return order >= solution.labelling.size() && gi::group_of(solution).orbits.size() <= 4 ? order
                                                                                         : 1;
}

/// Besides its refiners' own estimate, a node may split by every row of a projector. And a new one
/// is probed down to a leaf, which takes longer the more anchors there are to choose.
Count full_node_cost(CodeSearch& search) {
  std::size_t anchors = 0;
  for (const Findings::OfCode& code : search.findings().of_code)
    anchors = std::max(anchors, code.determined ? 0 : code.hull.value_or(0));
  const Count n = search.coordinates().size();
  return (search.node_cost() + std::min<Count>(n * n * 8, 1 << 22)) *
         (1 + std::min<std::size_t>(anchors, 128) / 8);
}

/// The tree holds a node of each orbit, and perhaps several: an upper bound that needs no group.
bool affords_width(CodeSearch& search, std::uint64_t nodes) {
  return Count(search.search().width()) * children(search, search.coordinates().size()) <= nodes;
}

/// One node of each orbit is counted, with a child for each orbit of its stabiliser.
bool affords_orbits(CodeSearch& search, gi::KnownGroup& group, std::uint64_t nodes) {
  std::uint64_t count = 0;
  return group.for_each_orbit(search.search().last_level(), [&](const gi::KnownGroup& stabiliser) {
    return (count += children(search, stabiliser.orbit_count())) <= nodes;
  });
}

/// The same. Exact stabilisers are dear, and so are taken only where the level needs them.
bool climb_by_orbits(CodeSearch& search, gi::KnownGroup& group) {
  while (!search.is_settled()) {
    const std::uint64_t nodes = search.effort().value() / full_node_cost(search).value();
    const bool is_narrow = affords_width(search, nodes);
    if (!is_narrow && !affords_orbits(search, group, nodes)) return false;
    search.advance(is_narrow ? nullptr : &group);
  }
  return true;
}

}  // namespace

void take_turns(std::span<CodeSearch* const> sides, bool insist, const SearchTurn& search_turn) {
  bool has_gained = false;
  while (std::ranges::none_of(sides, &CodeSearch::is_settled) && !search_turn(has_gained))
    has_gained = CodeSearch::build(sides, insist);
}

gi::Solution label_by_luck(CodeSearch& search, const gi::Request& request) {
  std::optional<gi::Solution> solution;
  take_turns_alone(search, false, [&] { return (solution = search.attempt(request)).has_value(); });
  return solution ? std::move(*solution) : search.solution(request);
}

// Luck decides only how soon the group is known.
gi::Solution label_by_paths(CodeSearch& search, const gi::Request& request) {
  constexpr Count long_effort = 1 << 26;
  std::optional<Count> symmetry;
  take_turns_alone(search, true, [&] {
    if (climb_by_paths(search, 1)) return true;
    if (!symmetry && search.effort() > long_effort) {
      if (const auto group = search.attempt({.generators = true})) symmetry = symmetry_of(*group);
    }
    return symmetry > 1;
  });
  if (!symmetry && search.effort() > long_effort)
    symmetry = symmetry_of(search.solution({.generators = true}));
  if (symmetry > 1) {
    search.rewind();
    take_turns_alone(search, true, [&] { return climb_by_paths(search, *symmetry); });
  }
  return search.solution(request);
}

gi::Solution label_by_orbits(CodeSearch& search, const gi::Request& request) {
  if (search.is_settled()) return search.solution(request);
  const gi::Solution found = label_by_luck(search, {});
  gi::Budget budget(search.checkpoint());
  gi::KnownGroup group(static_cast<gi::Vertex>(found.labelling.size()), search.automorphisms(),
                       found.order_factors, budget);
  search.rewind();
  take_turns_alone(search, true, [&] { return climb_by_orbits(search, group); });
  return search.solution(request);
}

}  // namespace codequiv::detail
