// Each twist of the codes is solved on its own. The twists that are equivalent to the first are the
// multiples of a *period*, which divides their number.
#include <deque>

#include "lib/solve/solver.hpp"

namespace codequiv::detail {

// The canonical labelling is that of the first twist with the least form, and the forms repeat
// after the period.
Solver::Labelled Solver::label_twists(const Context& context, const ColouredCodes& whole,
                                      Goal goal) const {
  const auto form_of = [&](const ColouredCodes& codes, const gi::Permutation& labelling) {
    return Relabelled(context, codes, Indices(labelling.begin(), labelling.end()));
  };
  const unsigned count = whole.group->twist_count(context.field);
  const ColouredCodes first = whole.group->twisted(context, whole, 0);
  Labelled found = label(context, first, goal);
  const gi::Permutation first_labelling = found.labelling;
  std::vector<Relabelled> forms;  // the first, and the least so far
  if (goal.policies.is_canonical) forms.resize(2, form_of(first, first_labelling));
  for (unsigned e = 1; e < count; ++e) {
    if (forms.empty() && count % e != 0) continue;
    const ColouredCodes twisted = whole.group->twisted(context, whole, e);
    gi::Permutation map;
    if (!forms.empty()) {
      gi::Permutation labelling = label(context, twisted, {goal.policies}).labelling;
      Relabelled form = form_of(twisted, labelling);
      if (std::is_eq(form.compare(forms[0]))) map = gi::map_between(labelling, first_labelling);
      if (std::is_lt(form.compare(forms[1])))
        std::tie(forms[1], found.labelling, found.twist) =
            std::tuple(std::move(form), std::move(labelling), e);
    } else if (const auto other = compare(context, twisted, first, {}).map) {
      map.assign(other->permutation.begin(), other->permutation.end());
    }
    if (map.empty()) continue;
    found.order_factors.push_back(count / e);
    found.period = e;
    if (goal.generators) found.generators.push_back(gi::moves_of(map));
    break;
  }
  return found;
}

// They take turns, so that a hard one cannot hide an easy one. One that runs out of patience starts
// again later with eight times as much, which wastes a seventh. The last one needs no limit.
EquivalenceResult Solver::compare_twists(const Context& context, const ColouredCodes& a,
                                         const ColouredCodes& b, Method method) const {
  const ColouredCodes target = b.group->twisted(context, b, 0);
  std::deque<std::pair<unsigned, Count>> open;
  for (unsigned e = 0; e < a.group->twist_count(context.field); ++e) open.emplace_back(e, 1 << 25);
  for (;; open.pop_front()) {
    const auto [e, patience] = open.front();
    try {
      EquivalenceResult result = compare(context, a.group->twisted(context, a, e), target,
                                         {method, open.size() == 1 ? never : patience});
      if (result.map) result.map->frobenius = e;
      if (result.map || open.size() == 1) return result;
    } catch (const Comparison::OutOfPatience&) {
      open.emplace_back(e, patience * 8);
    }
  }
}

}  // namespace codequiv::detail
