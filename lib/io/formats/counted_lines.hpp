#pragma once

#include "lib/io/prose/lost_rows.hpp"
#include "lib/io/prose/words.hpp"
#include "lib/io/rows/fields.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {

/// The lines of a file of numbers whose header counts them: without remarks, blank lines and the
/// titles before the first. What those say of the field is noted.
class CountedLines {
 public:
  /// Both must outlive this.
  CountedLines(Source& source, Fields& fields) : source_(source), fields_(fields), lost_(source) {}

  std::optional<std::string_view> next() {
    while (const auto line = source_.next_line()) {
      const std::size_t start = std::min(line->size(), remark_start(*line));
      const std::string_view row = row_in(line->substr(0, start));
      const bool is_title = !started_ && !row.empty() && (is_wordy(row) || !is_digit(row[0]));
      if (is_title) {
        lost_.pass_over(row, source_.line_number());
        fields_.note(row, source_.line_number());
      }
      if (start < line->size()) fields_.note_comment(line->substr(start), source_.line_number());
      if (is_title || row.empty()) continue;
      started_ = true;
      return row;
    }
    return std::nullopt;
  }

 private:
  Source& source_;
  Fields& fields_;
  LostRows lost_;
  bool started_ = false;
};

}  // namespace codequiv::detail
