#pragma once

#include "lib/io/text_row.hpp"

namespace codequiv::detail {

/// The codes of a text file. Each "# field" line after the first starts another.
class TextReader {
 public:
  /// Both must outlive the reader.
  TextReader(Source& source, const ReadOptions& given) : source_(source), given_(given) {}

  std::optional<CodeRecord> next();

 private:
  /// A line of a header, which is interpreted when the header is complete.
  struct Statement {
    std::string text = {};
    std::size_t line = 0;
  };

  /// The code being read.
  struct Draft {
    Statement field = {};
    Statement modulus = {};
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::size_t first_line = 0;
    Matrix matrix = {};  ///< With rows to spare.
    std::optional<RationalMatrix> rational = {};
    std::size_t gap_line = 0;        ///< The first blank line since the latest row.
    std::size_t inner_gap_line = 0;  ///< The first blank line between two rows.
    bool rows_touch = false;         ///< So the file is not simply double-spaced.
  };

  bool read_comment(std::string_view line);
  void start_rows();
  Field stated_field();
  void read_row(std::string_view line);
  void check_length(std::size_t columns);
  void grow(std::size_t line_length);
  CodeRecord finish();

  Source& source_;
  const ReadOptions& given_;
  Draft draft_;
  Statement next_field_;
  bool ended_ = false;
  std::optional<RowParser> parser_;
  Field field_;             // of the latest code, since making one can take a while
  std::string field_text_;  // and how it was written
};

}  // namespace codequiv::detail
