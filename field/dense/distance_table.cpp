#include "field/dense/distance_table.hpp"

#include <algorithm>

#include "field/dense/entries.hpp"

namespace codequiv::detail {

DistanceTable::DistanceTable(const Context& context, std::size_t units, std::size_t count,
                             std::size_t width)
    : kernel_(select_near_kernel(context.backend)), rows_() {
  const std::size_t bytes =
      round_up(count * (width == 1 ? sizeof(Word) : 1), TurnedRows::tile_bytes);
  storage_ = context.matrix(units, 8 * bytes / width);
  const View turned = view(storage_);
  rows_ = {reinterpret_cast<const char*>(turned.data), turned.stride * sizeof(Word), units, count,
           width};
}

DistanceTable DistanceTable::of_multiples(const Context& context, ConstView rows) {
  const std::size_t units = context.field.order() - 1;
  Matrix multiplication = context.matrix(units + 1, units);
  const View products = view(multiplication);
  for (std::size_t f = 1; f <= units; ++f) products.set(1, f - 1, f);
  for (std::size_t x = 2; x <= units; ++x) {
    std::copy_n(products.row(1), products.words(), products.row(x));
    context.kernels->scale(products.row(x), x, products.words());
  }
  DistanceTable table(context, rows.columns, rows.rows * units, rows.width);
  const View turned = view(table.storage_);
  for (std::size_t j = 0; j < rows.columns; ++j) {
    for (std::size_t i = 0; i < rows.rows; ++i) {
      std::memcpy(reinterpret_cast<char*>(turned.row(j)) + i * units,
                  products.row(load<std::uint8_t>(rows.row(i), j)), units);
    }
  }
  return table;
}

DistanceTable::DistanceTable(const Context& context, ConstView rows)
    : DistanceTable(context, rows.width == 1 ? rows.words() : rows.columns, rows.rows, rows.width) {
  const View turned = view(storage_);
  if (rows.width == 8) {
    if (!rows.empty()) context.kernels->transpose(turned.column_range(0, rows.rows), rows);
    return;
  }
  for (std::size_t unit = 0; unit < turned.rows; ++unit) {
    auto* low_bytes = reinterpret_cast<std::uint8_t*>(turned.row(unit));
    for (std::size_t i = 0; i < rows.rows; ++i) {
      if (rows.width == 1) {
        turned.row(unit)[i] = rows.row(i)[unit];
      } else {
        low_bytes[i] = static_cast<std::uint8_t>(rows.at(i, unit));
      }
    }
  }
}

}  // namespace codequiv::detail
