#include "lib/io/tokens.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace codequiv::detail {
namespace {

constexpr bool is_mark(char c) { return c == ',' || c == ';'; }

std::size_t entry_length(std::string_view row) {
  std::size_t at = 0;
  for (int depth = 0; at < row.size(); ++at) {
    const char c = row[at];
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (depth > 0 || (!is_blank(c) && !is_mark(c))) continue;
    const std::string_view next = row.substr(at, 3);
    if (next.size() < 3 || c != ' ' || next[2] != ' ' || !has("+-*", next.substr(1, 1))) break;
    at += 2;
  }
  return at;
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = is_letter(c) ? static_cast<char>(c | 32) : c;
  return lower;
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view take_word(std::string_view& text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  std::size_t length = 0;
  while (length < text.size() && !is_blank(text[length])) ++length;
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

std::string_view take_entry(std::string_view& row) {
  std::size_t at = entry_length(row);
  const std::string_view entry = row.substr(0, at);
  while (at < row.size() && is_blank(row[at])) ++at;
  if (at < row.size() && is_mark(row[at])) ++at;
  while (at < row.size() && is_blank(row[at])) ++at;
  row.remove_prefix(at);
  return entry.size() > 2 && entry.front() == '"' && entry.back() == '"'
             ? entry.substr(1, entry.size() - 2)
             : entry;
}

std::string_view row_in(std::string_view line) {
  line = trim(line.substr(0, comment_start(line)));
  return line.substr(0, line.find_last_not_of(" \t,;") + 1);
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, find_any<'\r', '\n'>(text));
  text.remove_prefix(
      std::min(text.size(), line.size() + (text.substr(line.size()).starts_with("\r\n") ? 2 : 1)));
  return line;
}

bool has_ellipsis(std::string_view text) {
  return has(text, "...") || has(text, "\\cdots") || has(text, "\\vdots") || has(text, "\\ldots") ||
         has(text, "\\dots");
}

std::optional<std::uint64_t> to_whole_number(std::string_view word) {
  const std::string_view mantissa = word.substr(0, word.find_first_of("eE"));
  std::string_view power = mantissa.size() < word.size() ? word.substr(mantissa.size() + 1) : "0";
  const bool shrinks = power.starts_with('-');
  if (shrinks || power.starts_with('+')) power.remove_prefix(1);
  const auto exponent = to_number(power);

  std::string digits(mantissa);
  const std::size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  if (!exponent || *exponent > 99 || point == 0 || !std::ranges::all_of(digits, is_digit))
    return std::nullopt;
  const std::size_t whole =
      shrinks ? point - std::min<std::size_t>(point, *exponent) : point + *exponent;
  if (digits.find_first_not_of('0', whole) != std::string::npos) return std::nullopt;
  digits.resize(whole, '0');
  return to_number("0" + digits).value_or(UINT64_MAX);
}

std::size_t comment_start(std::string_view line) {
  const std::size_t hash = line.find('#');
  if (hash == std::string_view::npos) return hash;
  for (const char* error : {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"}) {
    if (line.substr(hash).starts_with(error)) return std::string_view::npos;
  }
  return hash;
}

void append_number(std::string& text, std::uint64_t number) {
  std::array<char, 20> digits{};
  text.append(digits.data(),
              std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

std::string without_controls(std::string_view text) {
  std::string shown;
  for (const char& c : text) shown += (c & 0x80) != 0 ? std::string(1, c) : printable({&c, 1});
  return shown;
}

}  // namespace codequiv::detail
