#include "lib/invariants/projectors/anchored_projector.hpp"

namespace codequiv::detail {

AnchoredProjector::AnchoredProjector(const Context& context, ConstView sigma, Hull hull,
                                     bool symmetric, const MapGroup& group)
    : context_(&context),
      sigma_(sigma),
      across_(std::make_shared<Anchors>(context, std::move(hull.across), group)),
      down_(symmetric ? across_ : std::make_shared<Anchors>(context, std::move(hull.down), group)),
      anchor_rows_(context.matrix(0, sigma.columns)) {
  list_unknown();
}

AnchoredProjector AnchoredProjector::with_anchors(IndexSpan coordinates) const {
  AnchoredProjector next = *this;
  next.across_ = std::make_shared<Anchors>(across_->with(*context_, coordinates));
  next.down_ = down_ == across_ ? next.across_
                                : std::make_shared<Anchors>(down_->with(*context_, coordinates));
  next.anchor_rows_ = context_->matrix(next.down().coordinates().size(), sigma_.columns);
  const View rows = view(next.anchor_rows_);
  gather_rows(rows, sigma_, next.down().coordinates());
  for (std::size_t a = 0; a < rows.rows; ++a) next.across().clear(*context_, rows.row_range(a, 1));
  next.list_unknown();
  return next;
}

void AnchoredProjector::list_unknown() {
  unknown_.clear();
  for (std::size_t j = 0; j < sigma_.rows; ++j) {
    if (!across_->is_known(j) || !down_->is_known(j)) unknown_.push_back(j);
  }
}

ConstView AnchoredProjector::row(std::size_t u, View scratch) const {
  const ConstView anchored = down_->words();
  if (anchored.rows == 0 && across_->coordinates().empty()) return sigma_.row_range(u, 1);
  copy(scratch, sigma_.row_range(u, 1));
  across_->clear(*context_, scratch);
  const ConstView rows = view(anchor_rows_);
  for (std::size_t a = 0; a < anchored.rows; ++a) {
    if (anchored.at(a, u) != 0)
      context_->kernels->subtract_multiple(scratch.data, anchored.at(a, u), rows.row(a),
                                           rows.words());
  }
  return scratch;
}

Element AnchoredProjector::loop(std::size_t v) const {
  const ConstView across = across_->words();
  const ConstView down = down_->words();
  const ConstView rows = view(anchor_rows_);
  const auto cleared = [&](auto less_product) {
    Element entry = sigma_.at(v, v);
    for (std::size_t a = 0; a < across.rows; ++a)
      entry = less_product(entry, sigma_.at(v, across_->coordinates()[a]), across.at(a, v));
    for (std::size_t a = 0; a < down.rows; ++a)
      entry = less_product(entry, down.at(a, v), rows.at(a, v));
    return entry;
  };
  // Over GF(2) the calls into Field would cost a tenth of a whole decision.
  if (sigma_.width == 1)
    return cleared([](Element c, Element a, Element b) { return c ^ (a & b); });
  const Field& field = context_->field;
  return cleared(
      [&](Element c, Element a, Element b) { return field.subtract(c, field.multiply(a, b)); });
}

}  // namespace codequiv::detail
