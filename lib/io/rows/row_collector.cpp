#include "lib/io/rows/row_collector.hpp"

#include "field/dense/copy.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// -1 becomes a zero block, and s the identity with row r's one in column r + s.
Matrix lifted(const Source& source, const Matrix& shifts, const Domain& domain) {
  const std::size_t size = std::min(domain.lift, Source::longest_side + 1);
  source.admit(*domain.field, shifts.rows() * size, shifts.columns() * size);
  Matrix checks(*domain.field, shifts.rows() * size, shifts.columns() * size);
  const View ones = view(checks);
  for (std::size_t i = 0; i < shifts.rows(); ++i, source.monitor().advance()) {
    for (std::size_t j = 0; j < shifts.columns(); ++j) {
      const Element shift = shifts.at(i, j);
      for (std::size_t r = 0; r < size && shift + 1 != shifts.field().order(); ++r)
        ones.set(i * size + r, j * size + (r + shift) % size, 1);
    }
  }
  return checks;
}

}  // namespace

RowCollector::RowCollector(const Source& source, const Domain& domain)
    : source_(source), domain_(domain) {
  if (domain.field) parser_.emplace(domain);
}

void RowCollector::add(std::string_view row, std::size_t line) {
  if (rows_ == 0) first_line_ = line;
  try {
    if (row.empty()) throw std::invalid_argument("this row has no entries");
    parser_ ? add_finite(parser_->parse(row), row.size()) : add_rational(row);
  } catch (const std::invalid_argument& fault) {
    source_.fail_at(line, printable(fault.what()));
  }
  ++rows_;
}

bool RowCollector::add_bits(std::string_view line) {
  const auto entries =
      parser_ && line.size() == columns_ ? parser_->parse_bits(line) : std::nullopt;
  if (!entries) return false;
  add_finite(*entries, line.size());
  ++rows_;
  return true;
}

void RowCollector::add_finite(ConstView entries, std::size_t line_length) {
  check_length(entries.columns);
  if (!matrix_ || rows_ == matrix_->rows()) grow(line_length);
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
  transposed_.resize(domain_.transposed ? columns_ : 0);
  for (std::size_t j = 0; j < transposed_.size(); ++j) transposed_[j].emplace_back(entries[j]);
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
      std::min(rows_ + std::max({foretold, rows_, line_length < 64 ? std::size_t{16} : 0}),
               Source::longest_side);
  const Field& field = parser_->field();
  source_.admit(field, std::max(capacity, rows_ + 1), columns_);
  source_.monitor().require_memory("the rows of a matrix",
                                   matrix_bytes(field, rows_ + capacity, columns_));
  Matrix larger(field, capacity, columns_);
  if (rows_ > 0) copy(view(larger).row_range(0, rows_), view(*matrix_));
  matrix_ = std::move(larger);
}

CodeRecord RowCollector::finish(std::size_t line) && {
  if (!transposed_.empty()) rational_ = RationalMatrix(rows_);
  for (const auto& column : transposed_) rational_.add_row({column.begin(), column.end()});
  if (!parser_) return {std::move(rational_), line};
  MatrixAccess::truncate(matrix_.value(), rows_);
  return record_of(source_, std::move(*matrix_), domain_, line);
}

CodeRecord record_of(const Source& source, Matrix entries, const Domain& domain, std::size_t line) {
  if (domain.lift != 0) entries = lifted(source, entries, domain);
  return {.rows = Presentation{std::move(entries), domain.lift != 0},
          .line = line,
          .field_assumed = !domain.stated};
}

void refuse_lift(const Source& source, const ReadOptions& given) {
  if (given.lift != 0)
    source.fail_at(0, "--lift is for a table of shifts, and this format holds the matrix itself");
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
