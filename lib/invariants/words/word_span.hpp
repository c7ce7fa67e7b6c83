#pragma once

#include "field/dense/rows.hpp"
#include "gi/partition/partition.hpp"

namespace codequiv::detail {

/// The span of some light words of a code, which grows by one at a time.
class WordSpan {
 public:
  WordSpan(const Context& context, std::size_t length, std::size_t dimension)
      : rows_(context.matrix(dimension, length)), row_of_(length, none) {}

  std::size_t rank() const { return rank_; }
  bool is_full() const { return rank_ == rows_.rows(); }

  /// Returns whether the word was outside it. It must not be full.
  bool add(const Context& context, gi::VertexSpan support, std::span<const Element> entries) {
    const View rows = view(rows_);
    for (std::size_t j = 0; j < support.size(); ++j) rows.set(rank_, support[j], entries[j]);
    for (std::size_t j = 0; j < support.size(); ++j) {
      if (const std::size_t row = row_of_[support[j]]; row != none)
        context.kernels->subtract_multiple(rows.row(rank_), entries[j], rows.row(row),
                                           rows.words());
    }
    const std::size_t column = leading_column(rows, rank_);
    if (column == rows.columns) return false;
    pivot(context, rows.row_range(0, rank_ + 1), rank_, column);
    row_of_[column] = rank_++;
    return true;
  }

 private:
  static constexpr std::size_t none = SIZE_MAX;

  Matrix rows_;  // in reduced form, and zero from the rank on
  std::size_t rank_ = 0;
  Indices row_of_;  // each pivot's
};

}  // namespace codequiv::detail
