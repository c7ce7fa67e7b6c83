// Numbers in text, and text in messages.
#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>

namespace codequiv::detail {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Decimal digits and nothing else, within 64 bits.
inline std::optional<std::uint64_t> to_number(std::string_view word) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc{} || end != word.data() + word.size()) return std::nullopt;
  return value;
}

/// With each byte that a terminal might act on written as \xNN.
inline std::string printable(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string shown;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    shown += byte >= ' ' && byte <= '~' ? std::string{c}
                                        : std::string{'\\', 'x', hex[byte / 16], hex[byte % 16]};
  }
  return shown;
}

/// A piece of the input, quoted, cut short and safe to print in a message.
inline std::string quote(std::string_view text) {
  constexpr std::size_t longest = 32;
  return "'" + printable(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

}  // namespace codequiv::detail
