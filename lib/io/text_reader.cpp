#include "lib/io/text_reader.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "field/dense/copy.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::string_view separators = " \t,;";
constexpr std::size_t long_line = 2000;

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
  return trim(comment.substr(0, comment.find_last_not_of(separators) + 1));
}

}  // namespace

std::optional<CodeRecord> TextReader::next() {
  if (ended_) return std::nullopt;
  draft_ = Draft();
  std::swap(draft_.field, next_field_);
  while (const auto raw = source_.next_line()) {
    const std::string_view line = trim(*raw);
    const std::size_t comment = comment_start(line);
    const std::string_view row =
        line.substr(0, line.substr(0, comment).find_last_not_of(separators) + 1);
    if (comment == 0) {
      if (!read_comment(line)) return finish();
    } else if (!row.empty()) {
      read_row(row);
    } else if (draft_.rows > 0 && draft_.gap_line == 0) {
      draft_.gap_line = source_.line_number();
    }
  }
  ended_ = true;
  return finish();
}

/// False if the line starts the next code.
bool TextReader::read_comment(std::string_view line) {
  if (const auto name = directive(line, "field")) {
    const bool is_next = draft_.rows > 0 || draft_.field.line != 0;
    (is_next ? next_field_ : draft_.field) = {std::string(*name), source_.line_number()};
    return !is_next;
  }
  if (const auto modulus = directive(line, "modulus")) {
    if (draft_.rows > 0 || draft_.modulus.line != 0)
      source_.fail("a code has one modulus, which comes before its rows");
    if (modulus->empty()) source_.fail("the modulus is missing");
    draft_.modulus = {std::string(*modulus), source_.line_number()};
  }
  return true;
}

void TextReader::start_rows() {
  draft_.first_line = source_.line_number();
  if (draft_.field.line != 0 ? draft_.field.text != "Q" : !given_.rational) {
    field_ = stated_field();
    parser_.emplace(source_, field_, draft_.field.line != 0 || given_.field);
    return;
  }
  if (draft_.modulus.line != 0)
    throw FileError(source_.path(), draft_.modulus.line, "Q has no modulus");
  parser_.reset();
}

Field TextReader::stated_field() {
  const auto& [modulus, modulus_line] = draft_.modulus;
  const auto& given = given_.field;
  if (draft_.field.line == 0 && modulus_line == 0) return given.value_or(Field());
  if (draft_.field.line == 0 && !given)
    throw FileError(source_.path(), modulus_line, "a modulus needs a '# field' line or --field");
  const std::string name = draft_.field.line == 0 ? given->name() : draft_.field.text;
  const std::string text = name + "\n" + modulus;
  if (std::exchange(field_text_, text) == text) return field_;
  try {
    const Field field = Field::parse(name, modulus);
    return modulus_line == 0 && given && given->order() == field.order() ? *given : field;
  } catch (const std::invalid_argument& fault) {
    const bool of_modulus = std::string_view(fault.what()).starts_with("the modulus");
    throw FileError(source_.path(), of_modulus ? modulus_line : draft_.field.line, fault.what());
  }
}

void TextReader::read_row(std::string_view line) {
  if (draft_.rows == 0) start_rows();
  if (parser_) {
    const ConstView row = parser_->parse(line);
    check_length(row.columns);
    if (draft_.rows == draft_.matrix.rows()) grow(line.size());
    copy(view(draft_.matrix).row_range(draft_.rows, 1), row);
  } else {
    std::vector<std::string_view> entries;
    while (!line.empty()) entries.push_back(take_entry(line));
    check_length(entries.size());
    try {
      (draft_.rational ? *draft_.rational : draft_.rational.emplace(entries.size()))
          .add_row(entries);
    } catch (const std::invalid_argument& fault) {
      source_.fail(fault.what());
    }
  }
  draft_.rows_touch = draft_.rows_touch || (draft_.rows > 0 && draft_.gap_line == 0);
  if (draft_.inner_gap_line == 0) draft_.inner_gap_line = draft_.gap_line;
  draft_.gap_line = 0;
  ++draft_.rows;
}

void TextReader::check_length(std::size_t columns) {
  if (draft_.rows == 0) draft_.columns = columns;
  if (columns == draft_.columns) return;
  const bool cut = columns < draft_.columns && source_.peek().empty();
  source_.fail("this row has " + std::to_string(columns) + " entries, but the row on line " +
               std::to_string(draft_.first_line) + " has " + std::to_string(draft_.columns) +
               (cut ? ": is the file cut off?" : ""));
}

/// For long lines the size of the file foretells the number of rows, so that a large matrix is
/// seldom copied. A code is taken to have no more rows than columns, as the file may hold many.
void TextReader::grow(std::size_t line_length) {
  const std::size_t lines_left =
      line_length < long_line ? 0 : source_.remaining().value_or(0) / (line_length + 1);
  const std::size_t foretold = std::min(lines_left + lines_left / 16, draft_.columns) + 1;
  const std::size_t capacity =
      draft_.rows + std::max({foretold, draft_.rows, line_length < 64 ? std::size_t{16} : 0});
  source_.monitor().require_memory("the matrix in " + source_.path().string(),
                                   matrix_bytes(field_, draft_.rows + capacity, draft_.columns));
  Matrix larger(field_, capacity, draft_.columns);
  if (draft_.rows > 0) copy(view(larger).row_range(0, draft_.rows), view(draft_.matrix));
  draft_.matrix = std::move(larger);
}

CodeRecord TextReader::finish() {
  if (draft_.rows == 0) {
    throw FileError(source_.path(), draft_.field.line,
                    std::string(draft_.field.line == 0 ? "the file" : "this code") +
                        " holds no rows (the zero code is a row of zeros)");
  }
  if (draft_.field.line == 0 && draft_.inner_gap_line != 0 && draft_.rows_touch) {
    throw FileError(source_.path(), draft_.inner_gap_line,
                    "a blank line between rows might separate two codes: remove it, or begin each "
                    "code with a '# field' line");
  }
  if (draft_.rational) return {std::move(*draft_.rational), draft_.field.line};
  MatrixAccess::truncate(draft_.matrix, draft_.rows);
  return {Presentation{std::move(draft_.matrix)}, draft_.field.line};
}

}  // namespace codequiv::detail
