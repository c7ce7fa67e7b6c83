#include "lib/solve/labelling.hpp"

#include <map>

#include "gi/group/orbits.hpp"
#include "lib/maps/product_choice.hpp"
#include "lib/maps/reductions/linear_image.hpp"
#include "lib/maps/reductions/repeats.hpp"
#include "lib/solve/search/turns.hpp"
#include "lib/solve/twists.hpp"

namespace codequiv::detail {
namespace {

gi::Request request_for(Goal goal) { return {.generators = goal.generators}; }

gi::Solution search_alone(const Context& context, const ColouredCodes& whole, Goal goal) {
  ColouredCodes sides = smaller_sides(context, whole);
  std::vector<GramInverse> grams;
  if (sides.group->keeps_entries() ? !std::ranges::all_of(sides.codes, has_few_words)
                                   : sides.group->width() == 1) {
    begin_projectors(context, sides, 1);
    for (ProductChoice& choice : choose_products(context, sides, Method::automatic))
      grams.push_back(std::move(choice.gram));
  }
  const Schedule& schedule = schedule_for(*whole.group, goal.form);
  CodeSearch search(context, std::move(sides), std::move(grams), schedule);
  const auto labelling = goal.form != nullptr ? schedule.label : label_by_luck;
  return accounted([&] { return labelling(search, request_for(goal)); },
                   [&] { return search.account(); }, [&] { search.report(); });
}

// One class of each orbit needs generators of its own: the lifted ones carry those to the others.
gi::Solution unfold(const Folding& folding, const gi::Solution& folded,
                    const gi::Request& request) {
  gi::Solution whole{{}, folded.order_factors, {}};
  whole.labelling.reserve(folding.by_class.size());
  gi::Orbits orbits(static_cast<gi::Vertex>(folded.labelling.size()));
  for (const gi::Moves& moves : folded.generators) {
    gi::Moves& lifted = whole.generators.emplace_back();
    for (const auto& [from, to] : moves) {
      orbits.join(from, to);
      for (std::size_t i = 0; i < folding.members(from).size(); ++i)
        lifted.emplace_back(folding.members(from)[i], folding.members(to)[i]);
    }
  }
  for (const gi::Vertex v : folded.labelling) {
    const IndexSpan members = folding.members(v);
    whole.labelling.insert(whole.labelling.end(), members.begin(), members.end());
    whole.add_symmetric_group(gi::VertexSpan(whole.labelling).last(members.size()), 1,
                              {.generators = request.generators && orbits.least(v) == v});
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
    : solution(solve(
          context, summand.codes,
          {goal.form == nullptr && with_form ? &fullest_schedule() : goal.form, goal.generators})) {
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
  if (!summands.empty()) return assemble(context, summands, goal);
  const auto image = linear_image(context, whole);
  return image ? solve_twists(image->context, image->twists, goal)
               : search_alone(context, whole, goal);
}

}  // namespace codequiv::detail
