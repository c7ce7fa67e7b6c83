// Moving entries without arithmetic. Source and target have the same width and do not overlap.
#pragma once

#include <span>
#include <vector>

#include "field/dense/view.hpp"

namespace codequiv::detail {

using Indices = std::vector<std::size_t>;
using IndexSpan = std::span<const std::size_t>;

/// first, first + 1, ..., first + count - 1.
Indices index_range(std::size_t first, std::size_t count);
/// The indices below `count` that are not in `indices`, in order.
Indices complement(IndexSpan indices, std::size_t count);
Indices inverse_permutation(IndexSpan permutation);

void clear(View target);
void copy(View target, ConstView source);
bool equal(ConstView a, ConstView b);
bool is_zero(ConstView a);

/// Row i of the target becomes row rows[i] of the source.
void gather_rows(View target, ConstView source, IndexSpan rows);

/// Row i becomes the former row order[i]. Rows that stay are not touched.
void permute_rows(View matrix, IndexSpan order);

/// Writes the source into the target from any column on, aligned or not.
void paste(View target, std::size_t first_column, ConstView source);

/// A list of columns held as runs of neighbours, which move a word at a time. Quick for the long
/// runs of an echelon form; select_columns() is the one for an arbitrary order.
class ColumnRuns {
 public:
  explicit ColumnRuns(IndexSpan columns);

  /// Column j of the target becomes the j-th listed column of the source.
  void gather(View target, ConstView source) const;
  /// Zeroes the listed columns.
  void clear(View matrix) const;

 private:
  struct Run {
    std::size_t first;
    std::size_t count;
  };
  std::vector<Run> runs_;
};

}  // namespace codequiv::detail
