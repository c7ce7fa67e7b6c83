#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <codequiv/settings.hpp>

namespace cli {

/// The command line is wrong.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Option {
  std::string_view name;   ///< "--threads".
  std::string_view value;  ///< "N", or "a|b" for a choice, or empty for a switch.
  std::string_view help;
  bool repeats = false;  ///< It may be given often, each time with a word for each one of `value`.

  bool is_choice() const { return value.find('|') != std::string_view::npos; }
};

/// 2 for "A B".
std::size_t word_count(std::string_view placeholders);

/// The words after a command's name. Everything here throws UsageError with the cause.
class Arguments {
 public:
  /// Takes "--name value" and "--name=value" anywhere. After "--" all words are operands.
  Arguments(std::span<const std::string> words, std::span<const Option> known);

  const std::vector<std::string>& operands() const { return operands_; }
  bool has(std::string_view name) const { return values_.contains(name) || lists_.contains(name); }

  /// All the words of an option that repeats.
  std::vector<std::string> list(std::string_view name) const;
  std::optional<std::string> text(std::string_view name) const;
  std::optional<std::uint64_t> number(std::string_view name, std::uint64_t least = 0,
                                      std::uint64_t most = UINT64_MAX) const;
  std::optional<double> seconds(std::string_view name) const;
  /// Bytes, from "1500000", "512M" or "1.5GiB".
  std::optional<std::uint64_t> size(std::string_view name) const;
  /// All the options that the library knows, but for the resources and --lift, which are read
  /// above.
  codequiv::Settings settings() const;

 private:
  void take_values(const Option& option, std::span<const std::string> words, std::size_t count);
  void set(const Option& option, const std::string& value);

  std::vector<std::string> operands_;
  std::map<std::string, std::string, std::less<>> values_;
  std::multimap<std::string, std::string, std::less<>> lists_;
};

}  // namespace cli
