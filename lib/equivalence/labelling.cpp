#include "lib/equivalence/labelling.hpp"

#include <map>

#include "lib/parts/repeats.hpp"
#include "lib/search/code_search.hpp"
#include "lib/search/product_choice.hpp"

namespace codequiv::detail {
namespace {

gi::Request request_for(Goal goal) { return {.generators = goal.generators}; }

gi::Solution any_labelling(CodeSearch& search, const gi::Request& request) {
  for (; !search.is_settled(); search.raise_effort()) {
    if (auto solution = search.attempt(request)) return std::move(*solution);
  }
  return search.solution(request);
}

/// The group's order, if it is all but transitive, and else 1. A group of many orbits may be large
/// and still leave a rigid part to be searched in full.
Count symmetry_of(const gi::Solution& solution) {
  Count order = 1;
  for (const Count factor : solution.order_factors) order = order * factor;
  return order >= solution.labelling.size() && gi::group_of(solution).orbits.size() <= 4 ? order
                                                                                         : 1;
}

/// The first pass counts on no symmetry. If that takes long, and the group turns out to be large, a
/// second pass gives the labelling. Luck decides only how soon the group is known.
gi::Solution canonical_labelling(CodeSearch& search, const gi::Request& request) {
  constexpr Count long_effort = 1 << 26;
  std::optional<Count> symmetry;
  while (symmetry <= 1 && !search.climb(1)) {
    if (!symmetry && search.effort() > long_effort) {
      if (const auto group = search.attempt({.generators = true})) symmetry = symmetry_of(*group);
    }
    if (symmetry <= 1) search.raise_effort();
  }
  if (!symmetry && search.effort() > long_effort)
    symmetry = symmetry_of(search.solution({.generators = true}));
  if (symmetry > 1) {
    for (search.rewind(); !search.climb(*symmetry);) search.raise_effort();
  }
  return search.solution(request);
}

gi::Solution search_alone(const Context& context, const ColouredCodes& whole, Goal goal) {
  ColouredCodes sides = smaller_sides(context, whole);
  std::vector<GramInverse> grams;
  if (sides.scaled || !std::ranges::all_of(sides.codes, has_few_words)) {
    begin_projectors(context, sides, 1);
    for (ProductChoice& choice : choose_products(context, sides, Method::automatic))
      grams.push_back(std::move(choice.gram));
  }
  CodeSearch search(context, std::move(sides), std::move(grams));
  const auto labelling = goal.canonical ? canonical_labelling : any_labelling;
  return accounted([&] { return labelling(search, request_for(goal)); },
                   [&] { return search.account(); });
}

gi::Solution unfold(const Folding& folding, const gi::Solution& folded,
                    const gi::Request& request) {
  gi::Solution whole{{}, folded.order_factors, {}};
  whole.labelling.reserve(folding.by_class.size());
  for (const gi::Moves& moves : folded.generators) {
    gi::Moves& lifted = whole.generators.emplace_back();
    for (const auto& [from, to] : moves) {
      for (std::size_t i = 0; i < folding.members(from).size(); ++i)
        lifted.emplace_back(folding.members(from)[i], folding.members(to)[i]);
    }
  }
  for (const gi::Vertex v : folded.labelling) {
    const IndexSpan members = folding.members(v);
    whole.labelling.insert(whole.labelling.end(), members.begin(), members.end());
    whole.add_symmetric_group(gi::VertexSpan(whole.labelling).last(members.size()), 1, request);
  }
  return whole;
}

gi::Solution assemble(const Context& context, const std::vector<Summand>& summands, Goal goal) {
  std::map<std::size_t, std::size_t> of_length;
  for (const Summand& summand : summands) ++of_length[summand.coordinates.size()];
  std::vector<SolvedSummand> parts;
  parts.reserve(summands.size());
  for (const Summand& summand : summands)
    parts.emplace_back(context, summand, goal, of_length[summand.coordinates.size()] > 1);
  const auto compare = [](const SolvedSummand& a, const SolvedSummand& b) {
    const auto by_length = a.solution.labelling.size() <=> b.solution.labelling.size();
    return std::is_neq(by_length) || !a.form ? by_length : a.form->compare(*b.form);
  };
  gi::Solution whole;
  gi::add_parts(whole, parts, compare, request_for(goal));
  return whole;
}

}  // namespace

SolvedSummand::SolvedSummand(const Context& context, const Summand& summand, Goal goal,
                             bool with_form)
    : solution(solve(context, summand.codes, {goal.canonical || with_form, goal.generators})) {
  if (with_form)
    form.emplace(context, summand.codes,
                 Indices(solution.labelling.begin(), solution.labelling.end()));
  solution.rename(gi::Permutation(summand.coordinates.begin(), summand.coordinates.end()));
}

// Only classes that were just folded can be folded again, so the depth is logarithmic.
gi::Solution solve(const Context& context, const ColouredCodes& whole, Goal goal) {
  if (whole.length() <= 1) return {gi::Permutation(whole.length(), 0), {}, {}};
  if (const auto folding = fold_repeats(context, whole))
    return unfold(*folding, solve(context, folding->folded, goal), request_for(goal));
  const std::vector<Summand> summands = direct_summands(context, whole);
  return summands.empty() ? search_alone(context, whole, goal) : assemble(context, summands, goal);
}

}  // namespace codequiv::detail
