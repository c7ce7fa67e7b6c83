#include "field/dense/distance_table.hpp"

namespace codequiv::detail {

DistanceTable::DistanceTable(const Context& context, ConstView rows)
    : kernel_(select_near_kernel(context.backend)), rows_() {
  const std::size_t unit_bytes = rows.width == 1 ? sizeof(Word) : 1;
  const std::size_t units = rows.width == 1 ? rows.words() : rows.columns;
  const std::size_t bytes = round_up(rows.rows * unit_bytes, TurnedRows::tile_bytes);
  storage_ = context.matrix(units, 8 * bytes / rows.width);
  const View turned = view(storage_);
  rows_ = {reinterpret_cast<const char*>(turned.data), turned.stride * sizeof(Word), units,
           rows.rows, rows.width};
  if (rows.width == 8) {
    if (!rows.empty()) context.kernels->transpose(turned.column_range(0, rows.rows), rows);
    return;
  }
  for (std::size_t unit = 0; unit < units; ++unit) {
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
