// Small pieces that the text formats share.
#pragma once

#include "lib/base/text.hpp"

namespace codequiv::detail {

constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_letter(char c) { return (c | 32) >= 'a' && (c | 32) <= 'z'; }
constexpr bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// The place of the first of these characters from `start` on, or else the text's size. On long
/// texts it is several times as fast as find_first_of().
template <char... Wanted>
constexpr std::size_t find_any(std::string_view text, std::size_t start = 0) {
  while (start < text.size() && ((text[start] != Wanted) && ...)) ++start;
  return start;
}

std::string lower_case(std::string_view text);
std::string_view trim(std::string_view text);

/// Removes the first blank-separated word from `text` and returns it. Empty if there is none.
std::string_view take_word(std::string_view& text);

/// Removes a row's first entry and its separator: blanks, and at most one comma or semicolon among
/// them. Returns the entry without any quotes. "Z(2, 17)" and "a + 1" are one entry each.
std::string_view take_entry(std::string_view& row);

/// Without a comment or any separators at its end.
std::string_view row_in(std::string_view line);

/// Removes the first line from `text` and returns it.
std::string_view take_line(std::string_view& text);

/// Whether it has the dots that stand for what a printout leaves out.
bool has_ellipsis(std::string_view text);
inline constexpr const char* cut_short =
    "the printout is cut short with '...': print it in full, or save it as with numpy.save";

/// As to_number(), or a decimal that is exactly whole, such as "2.0" or "1.2e+01". A value past 64
/// bits reads as the largest within them.
std::optional<std::uint64_t> to_whole_number(std::string_view word);

/// Where the comment on a line starts, if it has one. A spreadsheet's "#N/A" is a cell, not a
/// comment.
std::size_t comment_start(std::string_view line);

void append_number(std::string& text, std::uint64_t number);

/// As printable() for control characters only, so that a name in any script stays readable.
std::string without_controls(std::string_view text);

}  // namespace codequiv::detail
