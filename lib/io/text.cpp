#include <algorithm>
#include <cctype>

#include "field/dense/copy.hpp"
#include "lib/io/formats.hpp"
#include "lib/io/text_row.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// What follows "# keyword" on a line, if it is one. Case and a ':' or '=' do not matter.
std::optional<std::string_view> directive(std::string_view comment, std::string_view keyword) {
  comment = trim(comment.substr(1));
  const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
  if (!std::ranges::equal(comment.substr(0, keyword.size()), keyword, {}, lower))
    return std::nullopt;
  comment.remove_prefix(keyword.size());
  if (!comment.empty() && std::isalpha(static_cast<unsigned char>(comment[0])) != 0)
    return std::nullopt;
  comment = trim(comment.substr(0, comment.find('#')));
  if (comment.starts_with(':') || comment.starts_with('=')) comment.remove_prefix(1);
  while (comment.ends_with(',') || comment.ends_with(';')) comment.remove_suffix(1);
  return trim(comment);
}

class TextReader {
 public:
  TextReader(Source& source, const std::optional<Field>& given) : source_(source), given_(given) {}

  Presentation read() && {
    while (const auto raw = source_.next_line()) {
      const std::string_view line = trim(*raw);
      const std::size_t comment = comment_start(line);
      if (comment == 0) {
        read_comment(line);
      } else if (line.find_first_not_of(" \t,;") == comment) {
        if (rows_ > 0 && gap_line_ == 0) gap_line_ = source_.line_number();
      } else {
        read_row(trim(line.substr(0, comment)));
      }
    }
    if (rows_ == 0) source_.fail("the file holds no rows (the zero code is a row of zeros)");
    if (field_line_ == 0 && inner_gap_line_ != 0 && rows_touch_) {
      throw FileError(source_.path(), inner_gap_line_,
                      "a blank line between rows might separate two codes: remove it, or begin "
                      "each code with a '# field' line");
    }
    MatrixAccess::truncate(matrix_, rows_);
    return {std::move(matrix_), false, field_line_};
  }

 private:
  /// A line of the header, which is interpreted when the header is complete.
  struct Statement {
    std::string text;
    std::size_t line = 0;
  };

  void read_comment(std::string_view line) {
    if (const auto name = directive(line, "field")) {
      if (rows_ > 0 || field_line_ != 0)
        source_.fail("a second code starts here, and one code is expected");
      field_line_ = source_.line_number();
      field_name_ = *name;
    } else if (const auto modulus = directive(line, "modulus")) {
      if (rows_ > 0 || modulus_.line != 0)
        source_.fail("a code has one modulus, which comes before its rows");
      if (modulus->empty()) source_.fail("the modulus is missing");
      modulus_ = {std::string(*modulus), source_.line_number()};
    }
  }

  Field stated_field() const {
    if (field_line_ == 0 && !given_ && modulus_.line != 0) {
      throw FileError(source_.path(), modulus_.line, "a modulus needs a '# field' line or --field");
    }
    if (field_line_ == 0 && modulus_.line == 0) return given_.value_or(Field());
    const std::string name = field_line_ == 0 && given_ ? given_->name() : field_name_;
    try {
      const Field field = Field::parse(name, modulus_.text);
      return modulus_.line == 0 && given_ && given_->order() == field.order() ? *given_ : field;
    } catch (const std::invalid_argument& fault) {
      const bool of_modulus = std::string_view(fault.what()).starts_with("the modulus");
      throw FileError(source_.path(), of_modulus ? modulus_.line : field_line_, fault.what());
    }
  }

  void read_row(std::string_view line) {
    if (!parser_) {
      field_ = stated_field();
      parser_.emplace(source_, field_, field_line_ != 0 || given_);
      first_line_ = source_.line_number();
    }
    const ConstView row = parser_->parse(line);
    if (rows_ > 0 && row.columns != matrix_.columns()) {
      const bool cut = row.columns < matrix_.columns() && source_.peek().empty();
      source_.fail("this row has " + std::to_string(row.columns) +
                   " entries, but the row on line " + std::to_string(first_line_) + " has " +
                   std::to_string(matrix_.columns()) + (cut ? ": is the file cut off?" : ""));
    }
    if (rows_ == matrix_.rows()) grow(row.columns, line.size());
    copy(view(matrix_).row_range(rows_, 1), row);
    rows_touch_ = rows_touch_ || (rows_ > 0 && gap_line_ == 0);
    if (inner_gap_line_ == 0) inner_gap_line_ = gap_line_;
    gap_line_ = 0;
    ++rows_;
  }

  /// The size of the file foretells the number of rows, so that a large matrix is seldom copied.
  void grow(std::size_t columns, std::size_t line_length) {
    const std::size_t foretold = source_.remaining().value_or(0) / (line_length + 1) + 1;
    const std::size_t capacity = rows_ + std::max(foretold + foretold / 16, rows_ / 2);
    source_.monitor().require_memory("the matrix in " + source_.path().string(),
                                     matrix_bytes(field_, rows_ + capacity, columns));
    Matrix larger(field_, capacity, columns);
    if (rows_ > 0) copy(view(larger).row_range(0, rows_), view(matrix_));
    matrix_ = std::move(larger);
  }

  Source& source_;
  const std::optional<Field>& given_;
  std::string field_name_;
  std::size_t field_line_ = 0;
  Statement modulus_;
  Field field_;
  std::optional<RowParser> parser_;
  Matrix matrix_;  // its first rows_ rows are read
  std::size_t rows_ = 0;
  std::size_t first_line_ = 0;
  std::size_t gap_line_ = 0;        // the first blank line since the latest row
  std::size_t inner_gap_line_ = 0;  // the first blank line between two rows
  bool rows_touch_ = false;         // so the file is not simply double-spaced
};

void append_row(std::string& line, ConstView row) {
  if (row.width == 1) {
    line.resize(row.columns);
    for (std::size_t j = 0; j < row.columns; ++j) line[j] = static_cast<char>('0' + row.at(0, j));
    line += '\n';
    return;
  }
  for (std::size_t j = 0; j < row.columns; ++j) {
    append_number(line, row.at(0, j));
    line += j + 1 < row.columns ? ' ' : '\n';
  }
}

}  // namespace

Presentation read_text(Source& source, const std::optional<Field>& given) {
  return TextReader(source, given).read();
}

void write_text(Sink& sink, const Matrix& generator) {
  const Field& field = generator.field();
  // Without a row the length would be lost.
  if (generator.rows() == 0) return write_text(sink, Matrix(field, 1, generator.columns()));
  sink.write("# field " + std::to_string(field.order()) + "\n");
  if (field.degree() > 1) sink.write("# modulus " + field.modulus_text() + "\n");
  std::string line;
  for (std::size_t i = 0; i < generator.rows(); ++i, sink.monitor().advance(1)) {
    line.clear();
    append_row(line, view(generator).row_range(i, 1));
    sink.write(line);
  }
}

}  // namespace codequiv::detail
