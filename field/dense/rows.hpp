// Work on single rows, for matrices that are sparse or change a pivot at a time.
#pragma once

#include <compare>

#include "field/dense/copy.hpp"
#include "field/runtime/context.hpp"

namespace codequiv::detail {

/// Calls visit(column, entry) for the non-zero entries of row i, in order.
template <class Visit>
void for_each_entry(ConstView matrix, std::size_t i, Visit visit) {
  const auto shift = static_cast<unsigned>(std::countr_zero(matrix.width));
  const Word mask = ~Word{0} >> (word_bits - matrix.width) % word_bits;
  for (std::size_t w = 0, words = matrix.words(); w < words; ++w) {
    for (Word rest = matrix.row(i)[w]; rest != 0;) {
      const unsigned bit = static_cast<unsigned>(std::countr_zero(rest)) >> shift << shift;
      visit((w * word_bits + bit) >> shift, rest >> bit & mask);
      rest &= ~(mask << bit);
    }
  }
}

/// The column of row i's first non-zero entry, or the number of columns.
std::size_t leading_column(ConstView matrix, std::size_t i);
std::size_t row_weight(ConstView matrix, std::size_t i);

/// One Gauss-Jordan step: the entry, which is not zero, becomes 1 and the rest of its column 0.
void pivot(const Context& context, View matrix, std::size_t row, std::size_t column);

/// Divides each row that is not zero by its first non-zero entry, and returns those entries.
std::vector<Element> make_monic(const Context& context, View matrix);

/// For each row, the first that equals it.
Indices first_equal_rows(ConstView matrix);

/// A total order on matrices of one width. Canonical forms depend on it.
std::strong_ordering compare(ConstView a, ConstView b);

}  // namespace codequiv::detail
