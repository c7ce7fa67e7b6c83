#include "lib/code/schur_product.hpp"

#include <algorithm>

namespace codequiv::detail {
namespace {

void multiply_entries(const Field& field, View product, ConstView a, ConstView b) {
  if (product.width == 1) {
    std::transform(a.data, a.data + a.words(), b.data, product.data, std::bit_and{});
    return;
  }
  for (std::size_t j = 0; j < a.columns; ++j)
    product.set(0, j, field.multiply(a.at(0, j), b.at(0, j)));
}

}  // namespace

SystematicForm schur_square(const Context& context, ConstView rows) {
  Matrix products = context.matrix(rows.rows * (rows.rows + 1) / 2, rows.columns);
  for (std::size_t i = 0, next = 0; i < rows.rows; ++i, context.monitor->advance()) {
    for (std::size_t j = 0; j <= i; ++j) {
      multiply_entries(context.field, view(products).row_range(next++, 1), rows.row_range(i, 1),
                       rows.row_range(j, 1));
    }
  }
  return row_space(context, std::move(products));
}

}  // namespace codequiv::detail
