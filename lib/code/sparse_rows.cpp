#include "lib/code/sparse_rows.hpp"

#include "field/dense/rows.hpp"

namespace codequiv::detail {

std::optional<SparseRows> SparseRows::of(ConstView matrix) {
  const std::size_t average = std::min<std::size_t>(256, matrix.columns / 8);
  SparseRows rows;
  for (std::size_t i = 0; i < matrix.rows; ++i) {
    for_each_entry(matrix, i, [&](std::size_t j, Element entry) {
      rows.coordinates_.push_back(static_cast<gi::Vertex>(j));
      rows.entries_.push_back(entry);
    });
    if (rows.incidences() > rows.starts_.back()) rows.starts_.push_back(rows.incidences());
    // A few heavy rows may come first.
    if (rows.incidences() > std::min(average * matrix.rows, average * i + 4 * matrix.columns))
      return std::nullopt;
  }
  return rows;
}

}  // namespace codequiv::detail
