#include "lib/code/schur_product.hpp"

#include <algorithm>

#include "field/arithmetic/integers.hpp"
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

IsometricPower::IsometricPower(const Field& field)
    : exponent(field.order() % 2 == 1 ? field.order() / 2 : field.order() - 1) {
  if (field.degree() % 2 != 0) return;
  frobenius = field.degree() / 2;
  exponent = checked_power(field.characteristic(), frobenius).value() - 1;
}

// The products come in batches, each row's spread over them, so that a span that fills the space is
// known as such after about n products.
std::optional<SystematicForm> schur_product(const Context& context, ConstView a, ConstView b) {
  const std::size_t n = a.columns;
  const std::size_t gaps = a.data == b.data ? b.rows / 2 + 1 : b.rows;
  const std::size_t room = std::min(a.rows * gaps, 3 * n);
  context.monitor->require_memory("the Schur product", 2 * matrix_bytes(context.field, room, n));
  Matrix products = context.matrix(room, n);
  const View batch = view(products);
  std::size_t filled = 0;
  for (std::size_t gap = 0; gap < gaps; ++gap, context.monitor->advance()) {
    for (std::size_t i = 0; i < a.rows; ++i) {
      if (filled == room) {
        const Pivots pivots = eliminate(context, batch);
        for (filled = 0; filled < pivots.rank(); ++filled)
          batch.set(filled, pivots.columns[filled], 1);
        if (filled + 1 >= n) return std::nullopt;
      }
      multiply_entries(context.field, batch.row_range(filled++, 1), a.row_range(i, 1),
                       b.row_range((i + gap) % b.rows, 1));
    }
  }
  MatrixAccess::truncate(products, filled);
  SystematicForm square = row_space(context, std::move(products));
  if (square.dimension() + 1 >= n) return std::nullopt;
  return square;
}

}  // namespace codequiv::detail
