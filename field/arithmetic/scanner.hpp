#pragma once

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

namespace codequiv::detail {

/// Consumes a short expression from the left. Blanks may stand between its parts.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  std::string_view rest() const { return rest_; }

  bool at_end() {
    skip_blanks();
    return rest_.empty();
  }

  bool take(std::string_view word) {
    skip_blanks();
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  bool take_power_sign() { return take("^") || take("**"); }

  std::optional<char> take_letter() {
    if (at_end() || std::isalpha(static_cast<unsigned char>(rest_[0])) == 0) return std::nullopt;
    const char letter = rest_[0];
    rest_.remove_prefix(1);
    return letter;
  }

  /// A number too large for 64 bits reads as the largest that is not.
  std::optional<std::uint64_t> take_number() {
    skip_blanks();
    std::uint64_t value = UINT64_MAX;
    const char* end = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value).ptr;
    if (end == rest_.data()) return std::nullopt;
    rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
    return value;
  }

 private:
  void skip_blanks() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\n"), rest_.size()));
  }

  std::string_view rest_;
};

}  // namespace codequiv::detail
