#include "lib/maps/coloured_codes.hpp"

#include "field/dense/rows.hpp"
#include "lib/base/call.hpp"
#include "lib/code/qubits/paulis.hpp"

namespace codequiv::detail {

ColouredCodes uncoloured(std::vector<Code> codes, Group group) {
  if (codes.empty()) throw std::invalid_argument("no code was given");
  const std::size_t length = checked_count("coordinates", codes[0].length());
  for (const Code& code : codes) {
    require_same_field(codes[0].field(), code.field());
    if (code.length() == length) continue;
    throw std::invalid_argument("codes under one permutation must have one length, not " +
                                std::to_string(length) + " and " + std::to_string(code.length()));
  }
  const MapGroup& maps = MapGroup::of(group, codes[0].field());
  return {std::move(codes), Indices(length, 0), &maps};
}

ColouredCodes on_qubits(const Context& context, const StabiliserCode& code) {
  checked_count("letters", 3 * code.qubits());
  return {{pauli_span(context, code)}, Indices(code.qubits()), &MapGroup::cliffords()};
}

ColouredCodes smaller_sides(const Context& context, const ColouredCodes& whole) {
  ColouredCodes sides{{}, whole.colours, whole.group};
  const bool tied = whole.codes.size() > 1 && whole.group->scalar_count(context.field) > 1;
  for (const Code& code : whole.codes) {
    if (code.dimension() % code.length() != 0)
      sides.codes.push_back(tied ? code : smaller_side(context, code));
  }
  return sides;
}

bool carries_onto(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                  IndexSpan permutation) {
  for (std::size_t j = 0; j < permutation.size(); ++j) {
    if (a.colours[permutation[j]] != b.colours[j]) return false;
  }
  return a.group->carries_onto(context, a, b, permutation);
}

Relabelled::Relabelled(const Context& context, const ColouredCodes& codes, IndexSpan labelling) {
  colours.reserve(labelling.size());
  for (const std::size_t j : labelling) colours.push_back(codes.colours[j]);
  codes.group->normalise(context, codes, labelling, *this);
}

Relabelled normal_form(const Context& context, const ColouredCodes& codes, Indices labelling,
                       unsigned twist) {
  Relabelled form =
      twist == 0 ? Relabelled(context, codes, labelling)
                 : Relabelled(context, codes.group->twisted(context, codes, twist), labelling);
  form.map.permutation = std::move(labelling);
  form.map.frobenius = twist;
  return form;
}

std::strong_ordering Relabelled::compare(const Relabelled& other) const {
  auto order = colours <=> other.colours;
  for (std::size_t i = 0; i < bases.size() && std::is_eq(order); ++i)
    order = detail::compare(view(bases[i]), view(other.bases[i]));
  return order;
}

}  // namespace codequiv::detail
