#include "lib/io/prose/words.hpp"

#include <algorithm>
#include <bitset>

#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

bool is_numeral(std::string_view token) {
  if (token.starts_with('-') || token.starts_with('+')) token.remove_prefix(1);
  return token == "." || (!token.empty() && is_digit(token[0]) &&
                          token.find_first_not_of("0123456789./eE+-") == std::string_view::npos);
}

/// The names that elements and missing values go by.
bool is_value_name(std::string_view lower) {
  lower.remove_prefix(std::min(lower.size(), lower.find_first_not_of("0123456789+-*\\ ")));
  return lower.starts_with("np.") || lower.starts_with("zmodpzobj") || lower.starts_with('#') ||
         is_among(
             lower.substr(0, lower.find_first_of("^+-*_0123456789 ")),
             "nan na n/a null none inf alpha beta gamma omega theta zeta xi wb wbar zero one two");
}

/// Packed rows of letters repeat them, and a word does not, or not as much.
bool has_letters_of_word(std::string_view lower) {
  std::bitset<256> seen;
  std::size_t letters = 0;
  for (std::size_t i = 0; i < lower.size(); ++i) {
    const auto byte = static_cast<unsigned char>(lower[i]);
    const bool wide = byte >= 0xc3 && byte != 0xcc && i + 1 < lower.size();  // 0xcc: an accent
    if (!wide && !is_letter(lower[i])) continue;
    ++letters;
    seen.set(wide ? static_cast<unsigned char>(lower[i + 1]) : byte);
  }
  const auto digits = static_cast<std::size_t>(std::ranges::count_if(lower, is_digit));
  return seen.count() > 2 ||
         (seen.count() == 2 && letters == 2 && digits == 0 && !has_any(lower, "^ + *"));
}

/// "2. 1 0 1" and "2) 1 0 1". NumPy's "2. 1. 0." has a point after every entry.
std::optional<Labelled> split_ordinal(std::string_view line) {
  const std::size_t end = line.find_first_not_of("0123456789");
  if (end == 0 || end == std::string_view::npos || end + 2 >= line.size() ||
      !has(".)", line.substr(end, 1)) || !is_blank(line[end + 1]))
    return std::nullopt;
  const std::string_view rest = trim(line.substr(end + 1));
  if (has(rest, ".") || is_wordy(rest)) return std::nullopt;
  return Labelled{line.substr(0, end + 1), rest};
}

}  // namespace

bool is_among(std::string_view word, std::string_view choices) {
  if (word.empty() || has(word, " ")) return false;
  for (std::size_t at = 0; (at = choices.find(word, at)) != std::string_view::npos; ++at) {
    const std::size_t end = at + word.size();
    if ((at == 0 || choices[at - 1] == ' ') && (end == choices.size() || choices[end] == ' '))
      return true;
  }
  return false;
}

bool has_any(std::string_view text, std::string_view parts) {
  while (!parts.empty()) {
    if (has(text, take_word(parts))) return true;
  }
  return false;
}

Token kind_of(std::string_view token) {
  if (is_numeral(token)) return Token::number;
  const std::string lower = lower_case(token);
  if (lower == "true" || lower == "false") return Token::number;
  return !is_value_name(lower) && has_letters_of_word(lower) ? Token::word : Token::symbol;
}

bool is_wordy(std::string_view line) {
  if (has_any(line, "= :")) return true;
  for (line = trim(line); !line.empty();) {
    if (kind_of(take_entry(line)) == Token::word) return true;
  }
  return false;
}

std::size_t remark_start(std::string_view line) {
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    if (c == '"' && line.find('"', at + 1) != std::string_view::npos) at = line.find('"', at + 1);
    if (c == '#' && comment_start(line.substr(at, 8)) == 0) return at;
    if (c == '/' && line.substr(at).starts_with("//")) return at;
    if (c == '%' && (at == 0 || !is_digit(line[at - 1]))) return at;
  }
  return std::string_view::npos;
}

std::optional<Labelled> split_label(std::string_view line) {
  const std::size_t mark = line.find_last_of("=:");
  if (mark == std::string_view::npos) return split_ordinal(trim(line));
  const std::string_view rest = trim(line.substr(mark + 1));
  if (rest.empty() || is_wordy(rest) || has_any(lower_case(line.substr(0, mark)), "poly modul"))
    return std::nullopt;
  return Labelled{trim(line.substr(0, line.find_last_not_of("=:", mark) + 1)), rest};
}

bool names_number(std::string_view label) {
  const std::string lower = lower_case(label.substr(label.find_last_of(" ,;(") + 1));
  return is_among(
      lower,
      "n k d q p m r t z length dimension dim distance rank size order time seed date "
      "year index id number count rows columns weight field degree characteristic aut |aut| hull");
}

}  // namespace codequiv::detail
