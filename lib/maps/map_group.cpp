#include "lib/base/call.hpp"
#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

const MapGroup& MapGroup::of(Group group, const Field& field) {
  require_linear(group);
  return group == Group::permutation || field.order() == 2 ? permutations() : scalings();
}

bool MapGroup::carries_onto(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                            IndexSpan permutation) const {
  return Relabelled(context, a, permutation).bases ==
         Relabelled(context, b, index_range(0, b.length())).bases;
}

}  // namespace codequiv::detail
