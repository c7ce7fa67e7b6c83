#include "lib/parts/coloured_codes.hpp"

#include "field/dense/entrywise.hpp"
#include "field/dense/rows.hpp"
#include "lib/call.hpp"
#include "lib/code/gauge.hpp"
#include "lib/code/map_check.hpp"

namespace codequiv::detail {

ColouredCodes uncoloured(std::vector<Code> codes, Group group) {
  if (codes.empty()) throw std::invalid_argument("no code was given");
  const std::size_t length = codes[0].length();
  for (const Code& code : codes) {
    require_same_field(codes[0].field(), code.field());
    if (code.length() == length) continue;
    throw std::invalid_argument("codes under one permutation must have one length, not " +
                                std::to_string(length) + " and " + std::to_string(code.length()));
  }
  const bool scaled = group != Group::permutation && codes[0].field().order() > 2;
  return {std::move(codes), Indices(length, 0), scaled};
}

ColouredCodes conjugated(const Context& context, ColouredCodes whole, unsigned e) {
  if (e == 0) return whole;
  for (Code& code : whole.codes)
    code = image_of(context, SystematicForm::of(code), {index_range(0, whole.length()), {}, e})
               .into_code();
  return whole;
}

ColouredCodes smaller_sides(const Context& context, const ColouredCodes& whole) {
  ColouredCodes sides{{}, whole.colours, whole.scaled};
  const bool tied = whole.scaled && whole.codes.size() > 1;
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
  if (a.scaled)
    return Relabelled(context, a, permutation).bases ==
           Relabelled(context, b, index_range(0, b.length())).bases;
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
  if (!codes.scaled) return;

  // Entry (i, j) becomes its product with the scalar of j, over that of row i's pivot.
  Gauge gauge(context.field, labelling.size());
  for (const Matrix& basis : bases) {
    for (std::size_t i = 0; i < basis.rows(); ++i) {
      if (i % 64 == 63) context.monitor->advance();
      const std::size_t pivot = leading_column(view(basis), i);
      for_each_entry(view(basis), i,
                     [&](std::size_t j, Element entry) { gauge.join(pivot, 1, j, entry); });
    }
  }
  for (std::size_t j = 0; j < labelling.size(); ++j) {
    scalars.push_back(gauge.scalar(j));
    summands.push_back(gauge.root(j));
  }
  for (Matrix& basis : bases) {
    scale_columns(context, view(basis), scalars);
    make_monic(context, view(basis));
  }
}

std::strong_ordering Relabelled::compare(const Relabelled& other) const {
  auto order = colours <=> other.colours;
  for (std::size_t i = 0; i < bases.size() && std::is_eq(order); ++i)
    order = detail::compare(view(bases[i]), view(other.bases[i]));
  return order;
}

}  // namespace codequiv::detail
