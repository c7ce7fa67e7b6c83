#include "lib/code/schur_product.hpp"

#include <algorithm>

#include "field/dense/elimination.hpp"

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

// The products come in batches, with the pairs of neighbouring rows first, so that a square that
// fills the space is known as such after about n of them.
std::optional<SystematicForm> schur_square(const Context& context, ConstView rows) {
  const std::size_t n = rows.columns;
  const std::size_t room = std::min(rows.rows * (rows.rows + 1) / 2, 3 * n);
  context.monitor->require_memory("the Schur square", 2 * matrix_bytes(context.field, room, n));
  Matrix products = context.matrix(room, n);
  const View batch = view(products);
  std::size_t filled = 0;
  for (std::size_t gap = 0; gap < rows.rows; ++gap, context.monitor->advance()) {
    for (std::size_t i = 0; i + gap < rows.rows; ++i) {
      if (filled == room) {
        const Pivots pivots = eliminate(context, batch);
        for (filled = 0; filled < pivots.rank(); ++filled)
          batch.set(filled, pivots.columns[filled], 1);
        if (filled + 1 >= n) return std::nullopt;
      }
      multiply_entries(context.field, batch.row_range(filled++, 1), rows.row_range(i, 1),
                       rows.row_range(i + gap, 1));
    }
  }
  MatrixAccess::truncate(products, filled);
  SystematicForm square = row_space(context, std::move(products));
  if (square.dimension() + 1 >= n) return std::nullopt;
  return square;
}

}  // namespace codequiv::detail
