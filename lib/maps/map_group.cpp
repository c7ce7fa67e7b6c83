#include "lib/base/call.hpp"
#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

const MapGroup& MapGroup::of(Group group, const Field& field) {
  require_linear(group);
  if (group == Group::permutation || field.order() == 2) return permutations();
  return group == Group::semilinear && field.degree() > 1 ? semilinear() : scalings();
}

ColouredCodes MapGroup::twisted(const Context& /*context*/, ColouredCodes codes,
                                unsigned /*e*/) const {
  return codes;
}

void MapGroup::normalise(const Context& context, const ColouredCodes& codes, IndexSpan labelling,
                         Relabelled& form) const {
  for (std::size_t i = 0; i < codes.codes.size(); ++i)
    form.bases.push_back(echelon_form(context, codes.form(i), labelling));
}

bool MapGroup::carries_onto(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                            IndexSpan permutation) const {
  return Relabelled(context, a, permutation).bases ==
         Relabelled(context, b, index_range(0, b.length())).bases;
}

}  // namespace codequiv::detail
