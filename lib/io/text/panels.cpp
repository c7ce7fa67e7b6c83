#include "lib/io/text/panels.hpp"

#include "lib/io/tokens.hpp"

namespace codequiv::detail {

std::optional<ColumnRange> columns_named_in(std::string_view line) {
  const std::string lower = lower_case(trim(line).substr(0, 80));
  Scanner scanner(lower);
  if (!scanner.take("column")) return std::nullopt;
  scanner.take("s");
  const auto first = scanner.take_number();
  const bool range = scanner.take("through") || scanner.take("and") || scanner.take("to") ||
                     scanner.take("thru") || scanner.take("-");
  const auto last = range ? scanner.take_number() : first;
  scanner.take(":");
  if (!first || !last || *last < *first || !scanner.at_end()) return std::nullopt;
  return ColumnRange{*first, *last - *first + 1};
}

void Panels::begin(ColumnRange range, std::size_t line) {
  if (!empty()) end_panel();
  if (empty() && range.first > 1) {
    source_.fail_at(line, "these columns start at " + std::to_string(range.first) +
                              ", and those before them are missing");
  }
  range_ = range;
  line_ = line;
}

void Panels::add(std::string_view entries, std::size_t line) {
  if (const std::size_t count = count_entries(entries); count != range_.count) {
    source_.fail_at(line, "this row has " + std::to_string(count) + " entries, but line " +
                              std::to_string(line_) + " names " + std::to_string(range_.count) +
                              " columns");
  }
  source_.monitor().require_memory("the text of a matrix",
                                   bytes_ += static_cast<double>(2 * entries.size() + 64));
  if (filled_ == rows_.size()) rows_.emplace_back("", line);
  (rows_[filled_++].first += row_in(entries)) += ',';
}

void Panels::end_panel() {
  if (height_ == 0) height_ = filled_;
  if (filled_ != height_ || filled_ == 0) {
    source_.fail_at(line_, "these columns have " + std::to_string(filled_) +
                               " rows, and the first ones " + std::to_string(height_));
  }
  filled_ = 0;
}

void Panels::flush(RowCollector& rows) {
  end_panel();
  for (const auto& [row, line] : rows_) rows.add(row, line);
  rows_.clear();
  line_ = height_ = 0;
  bytes_ = 0;
}

}  // namespace codequiv::detail
