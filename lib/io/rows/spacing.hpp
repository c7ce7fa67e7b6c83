#pragma once

#include <optional>

#include "lib/io/source.hpp"

namespace codequiv::detail {

/// The blank lines between the rows of one matrix. Equally many between all rows mean nothing, and
/// nor does one gap after the first row, where a spreadsheet has its header.
class Spacing {
 public:
  /// Notes a row after the first, with the blank lines before it.
  void add_row(std::size_t blanks, std::size_t line) {
    if (blanks > 0 && gap_line_ == 0) gap_line_ = line - blanks;
    if (blanks > 0) ++gaps_;
    if (!usual_) usual_ = blanks;
    uneven_ = uneven_ || blanks != *usual_;
  }

  /// Whether so many would be more than stand between the first two rows.
  bool is_wider(std::size_t blanks) const { return usual_ && blanks > *usual_; }
  std::size_t gaps() const { return gaps_; }

  void require_even(const Source& source) const {
    if (!uneven_ || (gaps_ == 1 && usual_ > 0U)) return;
    source.fail_at(gap_line_,
                   "a blank line between rows might separate two codes: remove it, or pass "
                   "--blank-lines separate or --blank-lines ignore");
  }

 private:
  std::optional<std::size_t> usual_;
  std::size_t gaps_ = 0;
  std::size_t gap_line_ = 0;
  bool uneven_ = false;
};

}  // namespace codequiv::detail
