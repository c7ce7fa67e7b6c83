// The monomial group is its permutations, over the scalings that move no coordinate: one for each
// direct summand. The semilinear group has it as a normal subgroup with a cyclic quotient.
#include <set>

#include <codequiv/canonical.hpp>

#include "field/arithmetic/quotients.hpp"
#include "lib/base/call.hpp"
#include "lib/solve/comparison.hpp"
#include "lib/solve/labelling.hpp"
#include "lib/solve/wider_groups.hpp"

namespace codequiv {
namespace {

using namespace detail;

/// Adds the permutation of a map with the least positive power of the Frobenius map that any has,
/// and returns that power. Zero, if there is none.
unsigned add_twist(const Context& context, const ColouredCodes& whole, unsigned twists,
                   gi::Solution& solution) {
  for (unsigned e = 1; e < twists; ++e) {
    if (twists % e != 0) continue;
    const auto map = compare_codes(context, conjugated(context, whole, e), whole, {}).map;
    if (!map) continue;
    solution.order_factors.push_back(twists / e);
    gi::Moves& moves = solution.generators.emplace_back();
    for (std::size_t j = 0; j < whole.length(); ++j) moves.emplace_back(j, map->permutation[j]);
    return e;
  }
  return 0;
}

/// One summand of each orbit is enough, since the permutations carry its scaling to the others.
void add_scalings(const Field& field, const Indices& summands, AutomorphismGroup& group) {
  const Element generator = primitive_element(field);
  std::set<std::size_t> done;
  for (const auto& orbit : group.orbits) {
    if (!done.insert(summands[orbit[0]]).second) continue;
    Map& map = group.generators.emplace_back(Map{index_range(0, summands.size())});
    for (const std::size_t summand : summands)
      map.scalars.push_back(summand == summands[orbit[0]] ? generator : 1);
  }
}

}  // namespace

AutomorphismGroup automorphism_group(const Code& code, const Options& options) {
  return automorphism_group(std::vector{code}, options);
}

AutomorphismGroup automorphism_group(const std::vector<Code>& codes, const Options& options) {
  const ColouredCodes whole = uncoloured(codes, options.group);
  if (whole.length() == 0) return {"1", {}, {}};
  Call call(options);
  const Context context = call.context(codes[0].field());
  gi::Solution solution = solve(context, whole, {.generators = true});
  const unsigned twist =
      add_twist(context, whole, twist_count(context.field, options.group), solution);
  const ScalarSolver solver(context, whole, options.group);
  const Indices summands = solver.summands();
  for (std::size_t j = 0; j < summands.size(); ++j) {
    if (summands[j] == j) solution.order_factors.push_back(context.field.order() - 1);
  }

  const gi::Group found = gi::group_of(std::move(solution));
  call.monitor().require_memory(
      "the generators", 16.0 * static_cast<double>(found.generators.size() * whole.length()));
  AutomorphismGroup group{found.order, {}, {}};
  for (const gi::Moves& moves : found.generators) {
    const gi::Permutation permutation =
        gi::to_permutation(moves, static_cast<gi::Vertex>(whole.length()));
    const unsigned e = &moves == &found.generators.back() ? twist : 0;
    group.generators.push_back(solver.complete(whole, {permutation.begin(), permutation.end()}, e));
  }
  for (const auto& orbit : found.orbits) group.orbits.emplace_back(orbit.begin(), orbit.end());
  if (!summands.empty()) add_scalings(context.field, summands, group);
  return group;
}

}  // namespace codequiv
