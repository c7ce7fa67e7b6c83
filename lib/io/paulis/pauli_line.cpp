#include "lib/io/paulis/pauli_line.hpp"

#include <algorithm>

#include "lib/code/qubits/paulis.hpp"
#include "lib/io/source.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

using PauliItems = std::vector<PauliItem>;

/// Tensor signs become blanks, and LaTeX's "X_{10}" becomes "X10".
std::string without_notation(std::string_view text) {
  std::string plain(text);
  for (const std::string_view sign : {"⊗", "\\otimes"}) {
    for (std::size_t at = 0; (at = plain.find(sign, at)) != std::string::npos;)
      plain.replace(at, sign.size(), " ");
  }
  for (std::size_t at = 0; (at = plain.find("_{", at)) != std::string::npos; ++at) {
    const std::size_t end = plain.find_first_not_of("0123456789", at + 2);
    if (end > at + 2 && end < plain.size() && plain[end] == '}') plain.erase(end, 1).erase(at, 2);
  }
  return plain;
}

std::optional<PauliRow> indexed_row(std::string_view cell) {
  PauliRow row;
  while (!cell.empty()) {
    if (!has("IXYZ", cell.substr(0, 1))) return std::nullopt;
    row.letters.push_back(pauli_named(cell[0]));
    cell.remove_prefix(cell.substr(1).starts_with('_') ? 2 : 1);
    const std::string_view digits = cell.substr(0, cell.find_first_not_of("0123456789"));
    if (digits.empty()) return std::nullopt;
    row.indices.push_back(to_number(digits).value_or(SIZE_MAX));
    if (row.indices.back() >= Source::longest_side / 2)
      throw std::invalid_argument("the index " + quote(digits) +
                                  " passes the limit of 2^25 qubits");
    cell = trim(cell.substr(digits.size()));
    if (cell.size() > 1 && cell[0] == '*') cell = trim(cell.substr(1));
  }
  return row;
}

std::optional<PauliRow> spelt_row(std::string_view cell) {
  PauliRow row;
  row.letters.reserve(cell.size());
  std::size_t words = 0;
  for (std::string_view rest = cell; !rest.empty(); ++words) {
    for (const char c : take_word(rest)) {
      if (!is_pauli_letter(c)) return std::nullopt;
      row.letters.push_back(pauli_named(c));
    }
  }
  if (cell == "...")
    throw std::invalid_argument(
        "'...' may stand for rows that are left out: if it is the identity, write 'III'");
  if (words > 1 && words < row.letters.size()) {
    throw std::invalid_argument(
        "these groups of letters may be one string or several: remove the blanks, or put commas "
        "between the strings");
  }
  return words == 0 ? std::nullopt : std::optional(std::move(row));
}

std::optional<PauliRow> signed_row(std::string_view cell) {
  const bool has_sign = cell.starts_with('+') || cell.starts_with('-');
  const std::string_view letters = trim(cell.substr(has_sign ? 1 : 0));
  if (letters.size() > 1 && letters[0] == 'i' &&
      std::ranges::all_of(letters.substr(1), is_pauli_letter))
    throw std::invalid_argument(
        "a string with the factor i is no stabiliser: its sign must be + or -");
  auto row = std::ranges::any_of(letters, is_digit) ? indexed_row(letters) : spelt_row(letters);
  if (row) row->is_negative = cell.starts_with('-');
  return row;
}

/// "X, Z, Z" is one string.
void join_single_letters(PauliItems& items) {
  const auto is_letter_alone = [](const PauliItem& item) {
    return item.bracket == 0 && item.row.letters.size() == 1 && item.row.indices.empty();
  };
  PauliItems joined;
  bool is_open = false;
  for (PauliItem& item : items) {
    const bool is_alone = is_letter_alone(item);
    if (std::exchange(is_open, is_alone) && is_alone && !item.row.is_negative) {
      joined.back().row.letters.push_back(item.row.letters[0]);
      joined.back().row.is_quoted = false;
    } else {
      joined.push_back(std::move(item));
    }
  }
  items = std::move(joined);
}

/// Up to a separator, or to the sign of the next string.
std::size_t cell_length(std::string_view text) {
  std::size_t end = 1;
  while (end < text.size() && !has(",;[]{}<>()\"'", text.substr(end, 1)) &&
         !((text[end] == '+' || text[end] == '-') && is_blank(text[end - 1]) &&
           (text[0] == '+' || text[0] == '-')))
    ++end;
  return end;
}

std::optional<PauliItems> string_items(std::string_view text) {
  PauliItems items;
  if (has(text, ",,") || trim(text).starts_with(','))
    return std::nullopt;  // an empty cell may be a qubit
  while (!(text = trim(text)).empty()) {
    const char first = text[0];
    const bool is_quoted = first == '"' || first == '\'';
    if (has(",;[]{}<>()", text.substr(0, 1))) {
      if (first != ',' && first != ';') items.push_back({first});
      text.remove_prefix(1);
      continue;
    }
    const std::size_t end = is_quoted ? text.find(first, 1) : cell_length(text);
    if (end == std::string_view::npos) return std::nullopt;
    const std::string_view cell = trim(is_quoted ? text.substr(1, end - 1) : text.substr(0, end));
    text.remove_prefix(is_quoted ? end + 1 : end);
    // As in stim.PauliString("XZ") and PauliList(["XZ"]).
    if (!is_quoted && text.starts_with('(') && has(cell, "Pauli") && !has(cell, " ")) continue;
    auto row = signed_row(cell);
    if (!row) return std::nullopt;
    row->is_quoted = is_quoted;
    items.push_back({0, std::move(*row)});
  }
  join_single_letters(items);
  return items;
}

std::optional<PauliItems> barred_row(std::string_view text) {
  if (std::ranges::count(text, '|') != 1 ||
      text.find_first_not_of("0123456789|[]() \t,;") != std::string_view::npos)
    return std::nullopt;
  if (text.find_first_of("23456789") != std::string_view::npos)
    throw std::invalid_argument("the entries of (X | Z) are 0 and 1: only qubits are supported");
  PauliItems items;
  PauliRow row;
  std::optional<std::size_t> z_count;
  for (const char c : text) {
    if (c == '|') z_count = 0;
    if (has("[(", {&c, 1}) && row.letters.empty()) items.push_back({'('});
    if (is_digit(c) && !z_count) row.letters.push_back(c == '1' ? Pauli::x : Pauli::identity);
    if (is_digit(c) && z_count && ++*z_count <= row.letters.size() && c == '1')
      row.letters[*z_count - 1] = row.letters[*z_count - 1] * Pauli::z;
  }
  if (z_count != row.letters.size() || row.letters.empty())
    throw std::invalid_argument("the two halves of this row have " +
                                std::to_string(row.letters.size()) + " and " +
                                std::to_string(*z_count) + " entries");
  items.push_back({0, std::move(row)});
  for (const char c : text.substr(text.find_last_of("01"))) {
    if (c == ']' || c == ')') items.push_back({')'});
  }
  return items;
}

/// Magma's 1, w and w^2 are X, Z and Y, whatever w is called.
std::optional<Pauli> quaternary_entry(std::string_view word) {
  if (word == "0" || word == "1") return word == "0" ? Pauli::identity : Pauli::x;
  const bool is_square = word.ends_with("^2");
  word.remove_suffix(is_square ? 2 : 0);
  const bool is_name = !word.empty() && (is_letter(word[0]) || word[0] == '$') &&
                       (word.ends_with(".1") || std::ranges::all_of(word, is_letter));
  return is_name ? std::optional(is_square ? Pauli::y : Pauli::z) : std::nullopt;
}

std::optional<PauliItems> quaternary_row(std::string_view text) {
  if (text.size() < 3 || !text.starts_with('[') || text.find(']') != text.size() - 1 ||
      has(text, ","))
    return std::nullopt;
  PauliRow row;
  std::string_view root;
  for (std::string_view rest = trim(text.substr(1, text.size() - 2)); !rest.empty();) {
    const std::string_view word = take_word(rest);
    const auto letter = quaternary_entry(word);
    if (letter > Pauli::x && root.empty()) root = word.substr(0, word.find('^'));
    if (!letter || (letter > Pauli::x && word.substr(0, word.find('^')) != root))
      throw std::invalid_argument("the entry " + quote(word) + " is none of 0, 1, w and w^2");
    row.letters.push_back(*letter);
  }
  return row.letters.empty() ? std::nullopt : std::optional(PauliItems{{0, std::move(row)}});
}

/// How many entries a word of prose may stand for. A slip in one letter of five is allowed for.
std::size_t entries_in_word(std::string_view word, Format format) {
  if (format != Format::paulis) {
    if (format == Format::additive) return word.size() < 4 && quaternary_entry(word) ? 1 : 0;
    return word.find_first_not_of("01") == std::string_view::npos ? word.size() : 0;
  }
  if (word.size() > 1 && is_digit(word.back()) && has("XYZ", word.substr(0, 1)) &&
      word.find_first_not_of("IXYZ_0123456789") == std::string_view::npos)
    return Source::longest_side;  // with indices, it may be a row of any length
  const auto letters = static_cast<std::size_t>(std::ranges::count_if(word, is_pauli_letter));
  return 5 * letters >= 4 * word.size() && word.find_first_of("IXYZ") != std::string_view::npos
             ? word.size()
             : 0;
}

}  // namespace

std::optional<PauliItems> items_in(std::string_view text, Format format) {
  if (format == Format::bars) return barred_row(text);
  if (format == Format::additive) return quaternary_row(text);
  return string_items(without_notation(text));
}

std::size_t entries_in(std::string_view prose, Format format) {
  std::size_t most = 0;
  for (std::size_t run = 0; !prose.empty();) {
    const std::size_t closed = prose.starts_with("[[") ? prose.find("]]") : 0;
    if (closed < 24 && std::ranges::count(prose.substr(0, closed), ',') < 3)
      prose.remove_prefix(closed);  // [[n, k, d]]
    const std::size_t end = std::min(prose.size(), prose.find_first_of(" \t,;:=|*+-[]{}<>()\"'"));
    if (end > 0) {
      const std::size_t entries = entries_in_word(prose.substr(0, end), format);
      run = entries == 0 ? 0 : run + entries;
    }
    most = std::max(most, run);
    prose.remove_prefix(std::min(prose.size(), end + 1));
  }
  return most;
}

}  // namespace codequiv::detail
