#include "lib/search/anchors.hpp"

#include <algorithm>
#include <numeric>

#include "field/dense/transpose.hpp"
#include "gi/partition/hash.hpp"

namespace codequiv::detail {

Anchors::Anchors(const Context& context, Matrix basis) : basis_(std::move(basis)) {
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
  context.kernels->scale(basis.row(top), context.field.inverse(basis.at(top, j)), basis.words());
  for (std::size_t i = 0; i < basis.rows; ++i) {
    if (i != top && basis.at(i, j) != 0)
      context.kernels->subtract_multiple(basis.row(i), basis.at(i, j), basis.row(top),
                                         basis.words());
  }
  coordinates_.push_back(j);
}

// The columns depend on the basis, so a hash may only find their slots: they are compared exactly.
void Anchors::find_classes(const Context& context) {
  const std::size_t n = basis_.columns();
  const std::size_t anchored = coordinates_.size();
  class_of_.assign(n, 0);
  class_sizes_.assign(1, 0);
  if (anchored == basis_.rows()) return;
  const Matrix turned =
      transposed(context, view(basis_).row_range(anchored, basis_.rows() - anchored));
  const ConstView columns = view(turned);
  Indices first_with(std::bit_ceil(2 * n), n);
  for (std::size_t j = 0; j < n; ++j) {
    const ConstView column = columns.row_range(j, 1);
    if (is_zero(column)) continue;
    std::size_t slot =
        std::accumulate(column.data, column.data + column.words(), gi::Hash{0}, gi::combine) %
        first_with.size();
    while (first_with[slot] != n && !equal(column, columns.row_range(first_with[slot], 1)))
      slot = (slot + 1) % first_with.size();
    if (first_with[slot] == n) {
      first_with[slot] = j;
      class_of_[j] = class_sizes_.size();
      class_sizes_.push_back(0);
    }
    class_of_[j] = class_of_[first_with[slot]];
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
