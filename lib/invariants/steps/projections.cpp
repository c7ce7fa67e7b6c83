// Every map carries along a code's hull, a sum of codes, and what MapGroup::square() makes of them.
#include "lib/invariants/steps/steps.hpp"

namespace codequiv::detail {

Outcome ProjectEuclidean::take(Facts& facts) const {
  const SystematicForm& form = facts.codes->form(code);
  const auto projector = std::make_shared<const CodeProjector>(
      *facts.context, form, invert_gram(*facts.context, form), *facts.codes->group);
  const auto own = std::ranges::find(facts.projectors, code, &Facts::Projected::code);
  facts.projectors.insert(own + 1, {projector, code, 1});
  return {true, {projector->hull_dimension()}};
}

Outcome SquareHull::take(Facts& facts) const {
  const Context& context = *facts.context;
  facts.projectors[projected].is_squared = true;
  const Facts::Projected from = facts.projectors[projected];
  auto derived = from.projector->group->square(context, view(from.projector->hull(context)),
                                               from.generation == 0, most_factors);
  if (!derived) return {};
  const Code square = smaller_side(context, std::move(derived->form).into_code());
  const SystematicForm& form = SystematicForm::of(square);
  GramInverse gram = invert_gram(context, form, derived->frobenius);
  const std::size_t hull = gram.hull();
  const auto repeats = [&](const Facts::Projected& earlier) {
    return earlier.code == from.code && earlier.projector->group == derived->group &&
           earlier.projector->hull_dimension() == hull &&
           (hull == square.dimension() || earlier.projector->dimension == square.dimension());
  };
  if (std::ranges::any_of(facts.projectors, repeats)) return {};
  facts.projectors.push_back(
      {std::make_shared<CodeProjector>(context, form, std::move(gram), *derived->group), from.code,
       from.generation + 1});
  return {true, {square.dimension(), hull}};
}

Outcome ProjectSum::take(Facts& facts) {
  Code sum = facts.code(0);
  for (const Code& code : std::span(facts.codes->codes).subspan(1))
    sum = sum_of(*facts.context, sum, code).into_code();
  if (sum.dimension() == sum.length()) return {};
  facts.add_derived({smaller_side(*facts.context, sum), facts.codes->group});
  return {true, {sum.dimension()}};
}

Outcome FindPoints::take(Facts& facts) {
  Indices found;
  for (std::size_t i = 0; i < facts.of_code.size(); ++i) {
    auto points = evaluation_points(*facts.context, facts.codes->form(i));
    if (!points) continue;
    facts.of_code[i].points = std::make_shared<std::vector<EvaluationPoint>>(std::move(*points));
    found.push_back(i);
  }
  return {!found.empty(), found};
}

}  // namespace codequiv::detail
