#include "lib/parts/coloured_codes.hpp"

#include "field/dense/rows.hpp"
#include "lib/call.hpp"
#include "lib/code/map_check.hpp"

namespace codequiv::detail {

ColouredCodes uncoloured(std::vector<Code> codes) {
  if (codes.empty()) throw std::invalid_argument("no code was given");
  const std::size_t length = codes[0].length();
  for (const Code& code : codes) {
    require_same_field(codes[0].field(), code.field());
    if (code.length() == length) continue;
    throw std::invalid_argument("codes under one permutation must have one length, not " +
                                std::to_string(length) + " and " + std::to_string(code.length()));
  }
  return {std::move(codes), Indices(length, 0)};
}

ColouredCodes smaller_sides(const Context& context, const ColouredCodes& whole) {
  ColouredCodes sides{{}, whole.colours};
  for (const Code& code : whole.codes) {
    if (code.dimension() % code.length() != 0) sides.codes.push_back(smaller_side(context, code));
  }
  return sides;
}

bool carries_onto(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                  IndexSpan permutation) {
  for (std::size_t j = 0; j < permutation.size(); ++j) {
    if (a.colours[permutation[j]] != b.colours[j]) return false;
  }
  for (std::size_t i = 0; i < a.codes.size(); ++i) {
    if (!carries_onto(context, a.form(i), b.form(i), permutation)) return false;
  }
  return true;
}

Relabelled::Relabelled(const Context& context, const ColouredCodes& codes, IndexSpan labelling) {
  colours.reserve(labelling.size());
  for (const std::size_t j : labelling) colours.push_back(codes.colours[j]);
  for (std::size_t i = 0; i < codes.codes.size(); ++i)
    bases.push_back(echelon_form(context, codes.form(i), labelling));
}

std::strong_ordering Relabelled::compare(const Relabelled& other) const {
  auto order = colours <=> other.colours;
  for (std::size_t i = 0; i < bases.size() && std::is_eq(order); ++i)
    order = detail::compare(view(bases[i]), view(other.bases[i]));
  return order;
}

}  // namespace codequiv::detail
