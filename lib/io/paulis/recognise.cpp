// Which files hold stabiliser codes. One that could be read as a linear code stays one, unless its
// text, its rows or the caller speak for qubits.
#include <algorithm>

#include "lib/code/qubits/paulis.hpp"
#include "lib/io/paulis/pauli_line.hpp"
#include "lib/io/paulis/qubit_formats.hpp"
#include "lib/io/prose/words.hpp"

namespace codequiv::detail {
namespace {

std::string_view take_text(std::string_view& start) {
  const std::string_view line = take_line(start);
  return trim(line.substr(0, remark_start(line)));
}

/// Whether more entries are Pauli letters than digits. A header "X1,X2" is outnumbered by one row.
bool looks_like_paulis(std::string_view start) {
  std::ptrdiff_t lead = 0;
  while (!start.empty()) {
    const std::string_view line = take_text(start);
    const bool is_all_letters = line.find_first_not_of("I_+-, ") == std::string_view::npos;
    if (has(line, "[[") && line.find_first_of("XYZ") == std::string_view::npos && lead > 0)
      continue;
    for (std::string_view rest = line; !rest.empty();) {
      const std::string_view word =
          rest.substr(0, rest.find_first_of(" \t,;:=*+-[]{}<>()\"'^\xe2\x8a\x97"));
      rest.remove_prefix(std::min(rest.size(), word.size() + 1));
      if (word.find_first_not_of("0123456789.") == std::string_view::npos)
        lead -= std::ranges::count_if(word, is_digit);
      if (word.find_first_not_of("IXYZ_.0123456789") == std::string_view::npos &&
          word.find_first_of(is_all_letters ? "I_" : "XYZ") != std::string_view::npos)
        lead += std::ranges::count_if(word, is_pauli_letter);
    }
  }
  return lead > 0;
}

/// The first lines are as long as their graphs need, and no line has a digit or a blank.
bool looks_like_graph6(std::string_view start) {
  if (start.starts_with(">>graph6<<") || start.starts_with(">>sparse6<<")) return true;
  const auto fits = [](char c) { return (c >= '?' && c <= '~') || c == '\n' || c == '\r'; };
  const auto is_of_paulis = [](char c) { return is_pauli_letter(c) || c == '\n' || c == '\r'; };
  if (!std::ranges::all_of(start, fits) || std::ranges::all_of(start, is_of_paulis)) return false;
  for (int count = 0; count < 3 && !start.empty(); ++count) {
    const std::string_view line = start.substr(0, start.find_first_of("\r\n"));
    if (line.empty() || line[0] == '~') return line.size() > 300;
    const auto order = static_cast<std::size_t>(line[0] - '?');
    if (line.size() != 1 + divide_up(order * (order - 1) / 2, 6)) return false;
    start.remove_prefix(std::min(start.size(), start.find_first_not_of("\r\n", line.size())));
  }
  return true;
}

bool commute(const PauliRow& a, const PauliRow& b) {
  bool is_even = true;
  for (std::size_t j = 0; j < std::min(a.letters.size(), b.letters.size()); ++j)
    is_even = is_even != is_gate({a.letters[j], b.letters[j]});
  return is_even;
}

/// Whether the first few rows commute, and do not start as [I | A] does.
bool are_stabilisers(const std::vector<PauliRow>& rows) {
  bool is_systematic = true;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < rows[i].letters.size(); ++j)
      is_systematic = is_systematic && bits_of(rows[i].letters[j]) % 2 == (i == j ? 1U : 0U);
    for (std::size_t other = 0; other < std::min<std::size_t>(i, 64); ++other) {
      if (!commute(rows[i], rows[other])) return false;
    }
  }
  return !is_systematic || rows.size() < std::min<std::size_t>(rows[0].letters.size(), 100);
}

/// Sage also prints a bar within the brackets of a linear code's matrix.
bool looks_barred(std::string_view start, bool is_preferred, bool is_asked) {
  std::vector<PauliRow> rows;
  while (!start.empty()) {
    const std::string_view line = take_text(start);
    if (start.empty() && !rows.empty() && !has(line, "]")) break;  // it may be cut off
    try {
      const std::string_view rest = trim(line.substr(line.find_last_of("=:") + 1));
      const auto items = items_in(rest, Format::bars);
      if (!items && !rows.empty() && !line.empty() && !is_preferred && has(line, "-+-"))
        return false;
      if (!items && !rows.empty()) break;
      if (!items) continue;
      if (is_preferred || !rest.starts_with('[')) return true;
      rows.push_back(std::ranges::find(*items, 0, &PauliItem::bracket)->row);
    } catch (const std::invalid_argument&) {
      return is_asked || (is_preferred && 2 * line.find('|') + 1 == line.size());
    }
  }
  return !rows.empty() && are_stabilisers(rows);
}

}  // namespace

std::optional<Format> recognise_qubits(std::string_view start, Format named,
                                       const ReadOptions& reading) {
  if (named == Format::graph6 || (!start.empty() && looks_like_graph6(start)))
    return Format::graph6;
  const std::size_t first = start.find_first_not_of(" \t\r\n[");
  if (first < start.size() && start[first] == '{' && has(start, "\"checks\"")) return Format::json;
  const std::size_t marked = find_any<'I', 'X', 'Y', 'Z', '_', '|', 'v'>(start);
  if (marked == start.size() || has(start, "%%MatrixMarket")) return std::nullopt;

  const std::string lower = lower_case(start);
  const bool is_binary = !reading.rational && (!reading.field || reading.field->order() == 2);
  const bool names_qubits = has_any(lower, "quantum stabiliser stabilizer qubit");
  const bool is_preferred = reading.qubits != Qubits::if_shown || names_qubits;
  if (is_binary && has(start, "|") && (is_preferred || !reading.parity_check) &&
      looks_barred(start, is_preferred, reading.qubits != Qubits::if_shown))
    return Format::bars;
  if (is_binary && find_any<'I', 'X', 'Y', 'Z', '_'>(start) < start.size() &&
      looks_like_paulis(start))
    return Format::paulis;
  for (const char* kind : {"quantum", "additive"}) {
    for (const char* field : {"2^2)", "4)"}) {
      if (has(lower, std::string(kind) + " code over gf(" + field) && has_any(lower, "\n[ \r["))
        return Format::additive;
    }
  }
  return std::nullopt;
}

void refuse_intercalated(Source& source) {
  const std::string start = lower_case(source.peek());
  if (has_any(start, "intercalated interleaved") &&
      !has(start.substr(0, start.find('\n')), "complex"))
    source.fail_at(
        0, "a comment says that the columns of X and Z alternate, and --symplectic means (X | Z)");
}

}  // namespace codequiv::detail
