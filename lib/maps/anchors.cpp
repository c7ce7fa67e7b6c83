#include "lib/maps/anchors.hpp"

#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"

namespace codequiv::detail {

Anchors::Anchors(const Context& context, Matrix basis, const MapGroup& group)
    : basis_(std::move(basis)), group_(&group) {
  find_classes(context);
}

Anchors Anchors::with(const Context& context, IndexSpan coordinates) const {
  Anchors more = *this;
  for (const std::size_t j : coordinates) more.anchor(context, j);
  more.find_classes(context);
  return more;
}

void Anchors::anchor(const Context& context, std::size_t j) {
  const View basis = view(basis_);
  const std::size_t top = coordinates_.size();
  std::size_t found = top;
  while (found < basis.rows && basis.at(found, j) == 0) ++found;
  if (found == basis.rows) return;
  context.monitor->advance();
  if (found != top)
    std::swap_ranges(basis.row(top), basis.row(top) + basis.words(), basis.row(found));
  pivot(context, basis, top, j);
  coordinates_.push_back(j);
}

void Anchors::find_classes(const Context& context) {
  const std::size_t n = basis_.columns();
  const std::size_t anchored = coordinates_.size();
  class_of_.assign(n, 0);
  class_sizes_.assign(1, 0);
  if (anchored == basis_.rows()) return;
  Matrix turned = transposed(context, view(basis_).row_range(anchored, basis_.rows() - anchored));
  multiples_ = group_->normalise_columns(context, view(turned));
  const ConstView columns = view(turned);
  const Indices first = first_equal_rows(columns);
  for (std::size_t j = 0; j < n; ++j) {
    if (is_zero(columns.row_range(j, 1))) continue;
    if (first[j] == j) {
      class_of_[j] = class_sizes_.size();
      class_sizes_.push_back(0);
    }
    class_of_[j] = class_of_[first[j]];
    ++class_sizes_[class_of_[j]];
  }
}

void Anchors::clear(const Context& context, View row) const {
  const ConstView anchored = words();
  for (std::size_t a = 0; a < anchored.rows; ++a) {
    const Element entry = row.at(0, coordinates_[a]);
    if (entry != 0)
      context.kernels->subtract_multiple(row.data, entry, anchored.row(a), row.words());
  }
}

}  // namespace codequiv::detail
