#include "lib/solve/solver.hpp"

#include "gi/group/decimal.hpp"
#include "lib/maps/product_choice.hpp"
#include "lib/maps/whole_maps.hpp"
#include "lib/solve/results.hpp"
#include "lib/solve/search/code_search.hpp"

namespace codequiv::detail {
namespace {

gi::Solution search_alone(const Context& context, const Policy& policy, const ColouredCodes& whole,
                          const gi::Request& request) {
  CodeSearch::Given given{smaller_sides(context, whole)};
  const auto has_few_words = [&](const Code& code) {
    return Count::power(context.field.order(), code.dimension()) <= policy.few_words;
  };
  if (policy.has_projectors && !(whole.group->scalars(context.field).is_trivial() &&
                                 std::ranges::all_of(given.codes.codes, has_few_words))) {
    begin_projectors(context, given.codes, 1);
    for (ProductChoice& choice : choose_products(context, given.codes, Method::automatic))
      given.grams.push_back(std::move(choice.gram));
  }
  CodeSearch search(context, policy, {&given, 1});
  gi::Solution solution;
  search.accounted([&] { solution = policy.label(search, request); });
  return solution;
}

}  // namespace

Solver::Labelled Solver::label(const Context& context, const ColouredCodes& whole,
                               Goal goal) const {
  if (whole.group->twist_count(context.field) > 1) return label_twists(context, whole, goal);
  if (whole.length() <= 1) return {{gi::Permutation(whole.length(), 0), {}, {}}};
  const Policy& policy = goal.policies.of(*whole.group);
  const auto reduction = whole.group->reduce(context, whole, policy.least_reduced_qubits);
  return {reduction
              ? label_pieces(reduction->context ? *reduction->context : context, *reduction, goal)
              : search_alone(context, policy, whole, {goal.generators})};
}

EquivalenceResult Solver::compare(const Context& context, const ColouredCodes& a,
                                  const ColouredCodes& b, Comparison how) const {
  if (a.group->twist_count(context.field) > 1) return compare_twists(context, a, b, how.method);
  if (a.length() == 1) return equivalent("parts", {0});
  const Policy& policy = live_.of(*a.group);
  const auto from = a.group->reduce(context, a, policy.least_reduced_qubits);
  const auto onto = b.group->reduce(context, b, policy.least_reduced_qubits);
  if (!from && !onto) return search_pair(context, policy, a, b, how);
  if (!from || !onto || from->kind != onto->kind)
    return differing(!onto || (from && from->kind < onto->kind) ? from->kind : onto->kind);
  EquivalenceResult result =
      compare_pieces(from->context ? *from->context : context, *from, *onto, a.length(), how);
  if (result.map && !carries_onto(context, a, b, result.map->permutation))
    throw std::logic_error("a map that was put together from pieces failed its check");
  return result;
}

EquivalenceResult Solver::decide(const Context& context, const ColouredCodes& a,
                                 const ColouredCodes& b, Method method) const {
  EquivalenceResult result = compare(context, a, b, {method});
  if (result.map) {
    result.map =
        MapsOnto(context, b).complete(a, std::move(result.map->permutation), result.map->frobenius);
  } else if (a.group->twist_count(context.field) > 1) {
    result.reason = "no automorphism of the field leads to a monomial map";
  }
  return result;
}

Relabelled Solver::canonical(const Context& context, const ColouredCodes& whole,
                             const Policies& form) const {
  assert(form.is_canonical);
  const Labelled found = label(context, whole, {form});
  return normal_form(context, whole, Indices(found.labelling.begin(), found.labelling.end()),
                     found.twist);
}

// The maps without a twist are a normal subgroup with a cyclic quotient. They are their
// permutations, over the kernel.
AutomorphismGroup Solver::group(const Context& context, const ColouredCodes& whole) const {
  Labelled solution = label(context, whole, {live_, true});
  const unsigned period = solution.period;
  std::vector<std::uint64_t> factors = std::exchange(solution.order_factors, {});
  const gi::Group found = gi::group_of(std::move(solution));
  context.monitor->require_memory(
      "the generators", 16.0 * static_cast<double>(found.generators.size() * whole.length()));
  AutomorphismGroup group;
  MapsOnto maps(context, whole);
  for (const gi::Moves& moves : found.generators) {
    const gi::Permutation permutation =
        gi::to_permutation(moves, static_cast<gi::Vertex>(whole.length()));
    group.generators.push_back(maps.complete(whole, {permutation.begin(), permutation.end()},
                                             &moves == &found.generators.back() ? period : 0));
  }
  for (const auto& orbit : found.orbits) group.orbits.emplace_back(orbit.begin(), orbit.end());
  MapGroup::Kernel kernel = maps.kernel(group.orbits);
  std::ranges::move(kernel.generators, std::back_inserter(group.generators));
  std::ranges::copy(kernel.order_factors, std::back_inserter(factors));
  group.order = gi::decimal_product(factors);
  return group;
}

}  // namespace codequiv::detail
