#pragma once

#include <string>

#include "lib/io/source.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {

/// The labels before the rows of one matrix. A label may name the matrix, as in "G = 101", or its
/// row, as in "g1: 101". The first kind starts a matrix and the second does not, so they must be
/// told apart.
class RowLabels {
 public:
  /// Whether a row with this label, or with none, belongs to the rows so far. If so it is counted.
  /// A pattern that could be meant either way is refused.
  bool admits(std::string_view label, const Source& source, std::size_t line) {
    const bool names_matrix = !label.empty() && !has(lower_case(label), "row");
    if (names_matrix && rows_ > named_ && named_ == 1) return false;
    if (names_matrix ? rows_ > named_ + numbered_ : label.empty() && named_ > 1) {
      source.fail_at(line,
                     "some rows have labels and some have none, so it is not clear where a matrix "
                     "starts: label every row, or only the first of each matrix");
    }
    ++rows_;
    if (!label.empty()) ++(names_matrix ? named_ : numbered_);
    return true;
  }

 private:
  std::size_t rows_ = 0;
  std::size_t named_ = 0;     // of those, with a label that could be a matrix's
  std::size_t numbered_ = 0;  // and with one that calls them a row
};

}  // namespace codequiv::detail
