#include "lib/io/rows/row_collector.hpp"

#include "field/dense/copy.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {

RowCollector::RowCollector(const Source& source, const Domain& domain)
    : source_(source), field_(domain.field.value_or(Field())) {
  if (domain.field) parser_.emplace(domain);
}

void RowCollector::add(std::string_view row, std::size_t line) {
  if (rows_ == 0) first_line_ = line;
  try {
    if (row.empty()) throw std::invalid_argument("this row has no entries");
    parser_ ? add_finite(row) : add_rational(row);
  } catch (const std::invalid_argument& fault) {
    source_.fail_at(line, printable(fault.what()));
  }
  ++rows_;
}

void RowCollector::add_finite(std::string_view row) {
  const ConstView entries = parser_->parse(row);
  check_length(entries.columns);
  if (!matrix_ || rows_ == matrix_->rows()) grow(row.size());
  copy(view(*matrix_).row_range(rows_, 1), entries);
}

void RowCollector::add_rational(std::string_view row) {
  if (has_ellipsis(row)) throw std::invalid_argument(cut_short);
  std::vector<std::string_view> entries;
  while (!row.empty()) entries.push_back(take_entry(row));
  check_length(entries.size());
  source_.monitor().require_memory("the fractions",
                                   200.0 * static_cast<double>((rows_ + 1) * columns_));
  if (rows_ == 0) rational_ = RationalMatrix(columns_);
  rational_.add_row(entries);
}

void RowCollector::check_length(std::size_t columns) {
  if (rows_ == 0) columns_ = columns;
  if (columns == columns_) return;
  const bool cut = columns < columns_ && source_.remaining() == 0;
  throw std::invalid_argument("this row has " + std::to_string(columns) +
                              " entries, but the row on line " + std::to_string(first_line_) +
                              " has " + std::to_string(columns_) +
                              (cut ? ": is the file cut off?" : ""));
}

/// For long lines the size of the file foretells the number of rows, so that a large matrix is
/// seldom copied. A code is taken to have no more rows than columns, as the file may hold many.
void RowCollector::grow(std::size_t line_length) {
  constexpr std::size_t long_line = 2000;
  const std::size_t lines_left =
      line_length < long_line ? 0 : source_.remaining().value_or(0) / (line_length + 1);
  const std::size_t foretold = std::min(lines_left + lines_left / 16, columns_) + 1;
  const std::size_t capacity =
      rows_ + std::max({foretold, rows_, line_length < 64 ? std::size_t{16} : 0});
  source_.admit(field_, rows_ + capacity, columns_);
  Matrix larger(field_, capacity, columns_);
  if (rows_ > 0) copy(view(larger).row_range(0, rows_), view(*matrix_));
  matrix_ = std::move(larger);
}

CodeRecord RowCollector::finish(std::size_t line) && {
  if (!parser_) return {std::move(rational_), line};
  MatrixAccess::truncate(matrix_.value(), rows_);
  return {Presentation{std::move(*matrix_)}, line};
}

std::size_t count_entries(std::string_view row) {
  std::size_t count = 0;
  for (; !row.empty(); ++count) take_entry(row);
  return count;
}

void add_flat(RowCollector& collector, std::string_view entries, std::size_t columns,
              std::size_t line) {
  while (!entries.empty()) {
    const std::string_view start = entries;
    for (std::size_t j = 0; j < columns; ++j) take_entry(entries);
    // The comma keeps a row of one entry from being read as packed digits.
    collector.add(std::string(row_in(start.substr(0, start.size() - entries.size()))) + ",", line);
  }
}

}  // namespace codequiv::detail
