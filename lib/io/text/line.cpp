#include "lib/io/text/line.hpp"

#include <algorithm>
#include <stdexcept>

#include "lib/io/prose/words.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// Magma and Sage print vectors so.
std::string_view without_round_brackets(std::string_view row) {
  const bool wrapped = row.starts_with('(') && row.find(')') == row.size() - 1;
  return wrapped ? trim(row.substr(1, row.size() - 2)) : row;
}

bool is_rule(std::string_view line) {
  return line.size() > 2 && line.find_first_not_of("-=_*~+`|: ") == std::string_view::npos &&
         !has(line, "- -") && !has(line, "+ ") && !has(line, "* *");
}

TextLine::Kind kind_of_line(std::string_view entries) {
  if (entries.empty()) return TextLine::Kind::blank;
  if (is_rule(entries) || is_wordy(entries)) return TextLine::Kind::prose;
  std::string_view rest = entries.substr(entries.starts_with('"') ? 1 : 0);
  const std::string_view first = take_entry(rest);
  const bool mostly_digits = 2 * std::ranges::count_if(first, is_digit) > std::ssize(first) &&
                             first.find_first_of("([") == std::string_view::npos;
  const bool leads_row = !first.empty() && is_digit(first[0]) && !rest.empty();
  return kind_of(first) == Token::number || mostly_digits || leads_row ? TextLine::Kind::row
                                                                       : TextLine::Kind::symbols;
}

}  // namespace

TextLine::TextLine(std::string_view raw, std::size_t number) : number(number) {
  if (is_plain_row(raw)) {
    kind = Kind::row;
    text = entries = raw;
    return;
  }
  const std::size_t start = std::min(raw.size(), remark_start(raw));
  remark = raw.substr(start);
  raw = raw.substr(0, start);
  text = raw.substr(0, raw.find_last_not_of(" \t,;") + 1);
  const auto labelled = split_label(text);
  entries = without_round_brackets(labelled ? labelled->rest : trim(text));
  kind = labelled ? Kind::labelled : kind_of_line(entries);
  if (labelled) label = labelled->label;
}

bool is_plain_row(std::string_view line) {
  if (line.empty() || !is_digit(line.front()) || !is_digit(line.back())) return false;
  unsigned char other = 0;  // without a branch, so that it runs on vectors
  const char separator = line[std::min(line.size() - 1, line.find_first_not_of("0123456789"))];
  for (const char c : line)
    other |= static_cast<unsigned char>(static_cast<int>(static_cast<unsigned char>(c - '0') > 9) &
                                        static_cast<int>(c != separator));
  return other == 0 && (separator == ' ' || separator == ',' || is_digit(separator));
}

char separator_of(std::string_view line) {
  for (const char mark : {';', '\t', ','}) {
    if (line.find(mark) != std::string_view::npos) return mark;
  }
  return ' ';
}

std::vector<std::string_view> cells_of(std::string_view line) {
  const char separator = has(line, "[,") || has(line, ",]") ? ' ' : separator_of(line);
  std::vector<std::string_view> cells;
  if (separator == ' ') line = trim(line);
  while (!line.empty()) {
    const std::size_t quoted = line.starts_with('"') ? line.find('"', 1) : 0;
    const std::size_t end = std::min(line.size(), line.find(separator, quoted));
    std::string_view cell = trim(line.substr(0, end));
    if (cell.size() > 1 && cell.front() == '"' && cell.back() == '"')
      cell = cell.substr(1, cell.size() - 2);
    cells.push_back(cell);
    line.remove_prefix(std::min(line.size(), end + 1));
    if (separator == ' ') line = trim(line);
  }
  return cells;
}

std::size_t row_length(std::string_view entries, bool packs) {
  return packs && std::ranges::all_of(entries, is_digit) ? entries.size() : count_entries(entries);
}

namespace {

/// Of a row whose commas may be decimal points.
std::string_view take_cell(std::string_view& rest, bool has_semicolons) {
  const std::size_t quoted = rest.starts_with('"') ? rest.find('"', 1) : 0;
  const char* const separators = has_semicolons ? ";" : " \t";
  const std::size_t end = rest.find_first_of(quoted > 0 ? ",; \t" : separators, quoted);
  const std::string_view cell = trim(rest.substr(0, end));
  rest = trim(rest.substr(std::min(end, rest.size() - 1) + 1));
  return cell;
}

}  // namespace

std::string with_decimal_points(std::string_view entries, std::uint64_t order) {
  if (is_plain_row(entries)) return std::string(entries);
  const bool has_semicolons = has(entries, ";");
  std::string row;
  std::size_t with_comma = 0;
  std::size_t whole = 0;
  std::size_t cells = 0;
  for (std::string_view rest = entries; !rest.empty(); ++cells) {
    std::string cell(take_cell(rest, has_semicolons));
    if (has_semicolons && count_entries(cell) > 1 && !has(cell, ","))
      throw std::invalid_argument("this row has two kinds of separator: put a row on each line");
    const std::size_t comma = cell.find(',');
    if (comma != std::string::npos) {
      const std::string tail =
          cell.substr(comma + 1, cell.find_first_of("eE\"", comma) - comma - 1);
      if (!has_semicolons && (tail.empty() || !std::ranges::all_of(tail, is_digit)))
        return std::string(entries);  // commas part the entries
      ++with_comma;
      // "1,000" may be a thousand.
      whole +=
          tail.find_first_not_of('0') == std::string::npos && (tail.size() != 3 || order <= 1000)
              ? 1U
              : 0U;
      cell[comma] = '.';
    }
    (row += cell) += ';';
  }
  if (with_comma == 0 || cells == 1) return std::string(entries);
  if (whole == with_comma) return row;
  throw std::invalid_argument(
      "a comma in this row may be a decimal comma or a separator: write numbers with a point, and "
      "use one kind of separator");
}

}  // namespace codequiv::detail
