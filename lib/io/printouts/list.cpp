#include "lib/io/printouts/list.hpp"

#include "lib/io/prose/words.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// On one line, and without the bars of Sage's block matrices.
std::string as_row(std::string_view text) {
  std::string row;
  for (const char c : text) {
    const bool blank = is_blank(c) || c == '\n' || c == '\f' || c == '|';
    if (!blank || !row.ends_with(' ')) row += blank ? ' ' : c;
  }
  return std::string(row_in(row));
}

/// With blanks for MATLAB's "...", any words after it and its line break. Dots with entries after
/// them stand for what is left out, and stay.
std::string with_lines_joined(std::string_view list) {
  std::string joined;
  for (std::size_t dots = 0; (dots = list.find("...")) != std::string_view::npos;) {
    const std::size_t end = list.find('\n', dots);
    const std::string_view rest = trim(list.substr(dots + 3, end - dots - 3));
    if (end == std::string_view::npos || !(rest.empty() || is_wordy(rest))) break;
    (joined += list.substr(0, dots)) += '\f';
    list.remove_prefix(end + 1);
  }
  return joined += list;
}

}  // namespace

std::optional<Parameters> parameters_in(std::string_view list) {
  Scanner scanner(list);
  const std::uint64_t n = scanner.take_number().value_or(0);
  const std::uint64_t k =
      scanner.take(",") ? scanner.take_number().value_or(UINT64_MAX) : UINT64_MAX;
  if (scanner.take(",") && !scanner.take_number()) return std::nullopt;
  if (n < 2 || k > n || !scanner.at_end()) return std::nullopt;
  return Parameters{n, k};
}

bool is_of_pairs_or_cycles(std::string_view list) {
  return (Scanner(list).take("<") && has(list, ">")) ||
         (Scanner(list).take("(") && has(list, ")("));
}

bool List::has_commas() const { return has(inside, ","); }

bool List::is_heading() const {
  const std::string_view rest = after.substr(0, after.find('\n'));
  return after.starts_with(':') ||
         (parameters_in(inside) && (std::ranges::any_of(rest, is_letter) || rest.starts_with('_')));
}

bool List::is_other_data() const {
  if (inside.find_first_not_of("0123456789 ,\n") == std::string_view::npos)
    return std::ranges::none_of(inside, is_digit);
  const std::string row = as_row(inside.substr(0, 200));
  std::size_t words = 0;
  std::size_t tokens = 0;
  for (std::string_view rest = row; !rest.empty(); ++tokens)
    words += kind_of(take_entry(rest)) == Token::word ? 1U : 0U;
  return tokens == 0 || 2 * words > tokens || is_of_pairs_or_cycles(inside) ||
         (has(inside, ":") && !has(inside, " ")) || has(inside, "\":") ||
         (has(inside, "..") && !has_ellipsis(inside));
}

std::string_view List::label() const {
  const std::string_view lead = trim(before.substr(before.rfind('\n') + 1));
  if (trim(inside).size() < 3) return {};  // a reference, or a lone value
  if (lead.ends_with(':')) return trim(lead.substr(0, lead.size() - 1));
  const bool is_name = !lead.empty() && (is_letter(lead.back()) || is_digit(lead.back()));
  return is_name && is_blank(before.back()) && !has_commas() ? lead : "";
}

Breaks breaks_in(std::string_view list, bool assigned, bool is_matlab, bool alone) {
  constexpr std::size_t wrapping_width = 60;  // no system wraps a shorter line
  if (has(list, ";") || (assigned && is_matlab)) return Breaks::rows;
  if (!has(list, "\n")) return Breaks::wrap;
  std::vector<std::size_t> lengths;
  bool has_bare_break = false;  // a line but the last that does not end in a comma
  bool is_narrow = false;
  for (std::string_view rest = list, last; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    if (line.empty() || line == "\f") continue;
    has_bare_break |= !last.empty() && !last.ends_with(',');
    is_narrow |= !last.empty() && last.size() < wrapping_width;
    lengths.push_back(count_entries(as_row(last = line)));
  }
  if (lengths.size() < 2 || Scanner(list).take("(")) return Breaks::wrap;
  const bool is_even = std::ranges::count(lengths, lengths[0]) == std::ssize(lengths);
  if (has(list, ",") && has_bare_break) return Breaks::rows;
  if (has(list, ",")) return is_even && alone && lengths[0] > 1 ? Breaks::open : Breaks::wrap;
  if (assigned || (is_narrow && (alone || is_even))) return Breaks::rows;
  return is_even && alone ? Breaks::open : Breaks::wrap;
}

std::vector<std::pair<std::string, std::size_t>> rows_in(std::string_view list, Breaks breaks) {
  const std::string text = breaks == Breaks::rows ? with_lines_joined(list) : std::string(list);
  const bool tuples = Scanner(text).take("(");
  std::vector<std::pair<std::string, std::size_t>> rows;
  std::size_t line = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t end = breaks == Breaks::rows && !tuples ? find_any<';', '\n'>(rest)
                                                              : rest.find(tuples ? ')' : ';');
    std::string_view part = rest.substr(0, end);
    const std::string_view whole = rest.substr(0, part.size() + 1);
    rest.remove_prefix(whole.size());
    if (tuples) part.remove_prefix(std::min(part.size(), part.find_first_not_of(" \t\n\f,(")));
    std::string row = as_row(part);
    // Sage rules its block matrices with such a line.
    if (!row.empty() && (row.size() < 3 || row.find_first_not_of("-+") != std::string::npos))
      rows.emplace_back(std::move(row), line);
    line += static_cast<std::size_t>(std::ranges::count(whole, '\n'));
  }
  return rows;
}

}  // namespace codequiv::detail
