#include "lib/invariants/projectors/code_projector.hpp"

#include "field/dense/elimination.hpp"
#include "field/dense/transpose.hpp"

namespace codequiv::detail {

CodeProjector::CodeProjector(const Context& context, const SystematicForm& form, GramInverse gram,
                             const MapGroup& group)
    : group(&group),
      scalars(group.scalars(context.field)),
      dimension(form.dimension()),
      frobenius(gram.frobenius),
      coordinate(form.order),
      place(inverse_permutation(form.order)),
      memory_(*context.monitor) {
  const bool vanishes = gram.hull() == dimension;
  memory_.resize("the projectors", vanishes ? 8 * form.bytes() : Projector::bytes(form));
  Hull hull(context, form, gram);
  const std::size_t n = form.length();
  if (vanishes) zeros_ = context.matrix(1, n);
  const ConstView sigma = vanishes ? ConstView{view(zeros_).data, n, n, 0, view(zeros_).width}
                                   : sigma_.emplace(context, form, std::move(gram)).matrix();
  unanchored =
      std::make_shared<AnchoredProjector>(context, sigma, std::move(hull), frobenius == 0, group);
}

Matrix CodeProjector::hull(const Context& context) const {
  Matrix basis = context.matrix(hull_dimension(), place.size());
  select_columns(context, view(basis), unanchored->across().basis(), place);
  return basis;
}

std::size_t CodeProjector::anchors_beside(const Context& context, gi::VertexSpan fixed) const {
  if (fixed.empty() || hull_dimension() == 0) return hull_dimension();
  Indices places;
  for (const gi::Vertex v : fixed) places.push_back(place[v]);
  Matrix columns = context.matrix(hull_dimension(), places.size());
  select_columns(context, view(columns), unanchored->across().basis(), places);
  return hull_dimension() - rank(context, std::move(columns));
}

}  // namespace codequiv::detail
