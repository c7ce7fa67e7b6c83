// A row to a line: our own text, CSV, and GAP's Display.
#include <utility>

#include "lib/io/formats/formats.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/rows/spacing.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// Whether the blocks of rows at the start of a file show themselves to be codes of their own: by
/// differing in length, by being equally high, or by being too many for one code.
bool are_blocks_codes(std::string_view start) {
  std::vector<std::pair<std::size_t, std::size_t>> blocks;  // rows and columns
  std::size_t rows = 0;
  for (bool inside = false; !start.empty();) {
    const std::string_view line = trim(take_line(start));
    if (line.starts_with('#') && directive(line, "field")) return false;
    if (line.starts_with('#')) continue;
    const std::string_view row = row_in(line);
    const bool is_row = !row.empty() && !is_title(row);
    if (is_row && !inside)
      blocks.emplace_back(0, std::ranges::all_of(row, is_digit) ? row.size() : count_entries(row));
    if (is_row) ++blocks.back().first;
    rows += is_row ? 1 : 0;
    inside = is_row;
  }
  if (blocks.size() < 2 || rows == blocks.size()) return false;
  if (blocks.size() > 100) blocks.pop_back();  // it may go on beyond what is seen
  const auto all_share = [&](auto part) {
    return std::ranges::all_of(blocks,
                               [&](const auto& block) { return block.*part == blocks[0].*part; });
  };
  using Block = std::pair<std::size_t, std::size_t>;
  return !all_share(&Block::second) || all_share(&Block::first) ||
         (blocks.size() > 2 && rows > blocks[0].second);
}

class TextReader {
 public:
  TextReader(Source& source, Fields& fields)
      : source_(source), fields_(fields), blanks_(fields.given().blank_lines) {
    if (blanks_ == BlankLines::automatic && are_blocks_codes(plain_text(source.peek())))
      blanks_ = BlankLines::separate;
  }

  std::optional<CodeRecord> next() {
    while (const auto raw = source_.next_unwrapped_line()) {
      const std::string_view line = trim(*raw);
      if (auto record = comment_start(line) == 0 ? read_comment(line) : read_line(row_in(line)))
        return record;
    }
    return finish(true);
  }

 private:
  /// Each returns the code that the line ends, if it ends one.
  std::optional<CodeRecord> read_comment(std::string_view line) {
    if (const auto name = directive(line, "field")) {
      auto record = finish(true);
      statement_ = {std::string(*name), header_line_ = source_.line_number()};
      is_declared_ = true;
      return record;
    }
    if (const auto modulus = directive(line, "modulus")) {
      if (rows_ || statement_.modulus_line != 0)
        source_.fail("a code has one modulus, which comes before its rows");
      if (modulus->empty()) source_.fail("the modulus is missing");
      statement_.modulus = *modulus;
      statement_.modulus_line = source_.line_number();
    }
    return std::nullopt;
  }

  std::optional<CodeRecord> read_line(std::string_view row) {
    if (row.empty()) {
      ++blank_count_;
      if (!rows_ || blanks_ != BlankLines::separate) return std::nullopt;
      auto record = finish(false);
      after_blank_line_ = true;
      return record;
    }
    const bool plain = row.size() > 200 && is_digit(row[0]);
    if (!plain && is_title(row) && (!has_symbols() || is_title(row, true))) return read_title(row);
    if (rows_) spacing_.add_row(blank_count_, source_.line_number());
    if (!rows_ && header_line_ == 0) header_line_ = source_.line_number();
    if (!rows_) rows_.emplace(source_, fields_.resolve(statement_));
    rows_->add(row, source_.line_number());
    blank_count_ = 0;
    return std::nullopt;
  }

  bool has_symbols() {
    const Domain domain = fields_.resolve(statement_);
    return domain.field && domain.field->degree() > 1;
  }

  std::optional<CodeRecord> read_title(std::string_view title) {
    if (rows_ && has_ellipsis(title)) source_.fail(cut_short);
    auto record = finish(false);
    after_blank_line_ = false;
    if (auto named = field_named_in(title, source_.line_number()); named && !is_declared_)
      statement_ = std::move(*named);
    return record;
  }

  std::optional<CodeRecord> finish(bool must_have_rows) {
    if (!rows_) {
      if (must_have_rows && header_line_ != 0)
        source_.fail_at(header_line_, "this code holds no rows (the zero code is a row of zeros)");
      return std::nullopt;
    }
    // Under a "# field" line, only a matrix that is taller than wide is in doubt.
    const bool in_doubt =
        !is_declared_ || (spacing_.gaps() > 1 && rows_->rows() > rows_->columns());
    if (blanks_ == BlankLines::automatic && in_doubt) spacing_.require_even(source_);
    CodeRecord record = std::move(*rows_).finish(std::exchange(header_line_, 0));
    record.after_blank_line = std::exchange(after_blank_line_, false);
    rows_.reset();
    spacing_ = {};
    return record;
  }

  Source& source_;
  Fields& fields_;
  BlankLines blanks_;
  FieldStatement statement_;
  bool is_declared_ = false;  // by a "# field" line, which no title overrides

  // Of the code being read:
  std::size_t header_line_ = 0;
  std::optional<RowCollector> rows_;
  Spacing spacing_;
  std::size_t blank_count_ = 0;
  bool after_blank_line_ = false;
};

}  // namespace

std::optional<std::string_view> directive(std::string_view comment, std::string_view keyword) {
  comment = trim(comment.substr(1));
  if (lower_case(comment.substr(0, keyword.size())) != keyword) return std::nullopt;
  comment.remove_prefix(keyword.size());
  if (!comment.empty() && is_letter(comment[0])) return std::nullopt;
  comment = row_in(comment);
  if (comment.starts_with(':') || comment.starts_with('=')) comment.remove_prefix(1);
  return trim(comment);
}

NextCode text_reader(Source& source, Fields& fields) {
  return [reader = std::make_shared<TextReader>(source, fields)] { return reader->next(); };
}

}  // namespace codequiv::detail
