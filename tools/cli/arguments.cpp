#include "cli/arguments.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace cli {
namespace {

UsageError bad_value(std::string_view name, const std::string& wanted, const std::string& value) {
  return UsageError{std::string(name) + " takes " + wanted + ", not '" + value + "'"};
}

std::string long_name(const std::string& name) {
  if (name == "-h") return "--help";
  return name == "-o" ? "--output" : name;
}

/// Splits off a leading decimal number, which must be finite and have no sign.
std::optional<double> take_real(std::string& text) {
  if (text.empty() || (std::isdigit(static_cast<unsigned char>(text[0])) == 0 && text[0] != '.'))
    return std::nullopt;
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (end == text.c_str() || !std::isfinite(value)) return std::nullopt;
  text = std::string(end);
  return value;
}

}  // namespace

std::size_t word_count(std::string_view placeholders) {
  return placeholders.empty() ? 0
                              : static_cast<std::size_t>(std::ranges::count(placeholders, ' ')) + 1;
}

Arguments::Arguments(std::span<const std::string> words, std::span<const Option> known) {
  bool options_ended = false;
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (options_ended || word->size() < 2 || word->front() != '-') {
      operands_.push_back(*word);
      continue;
    }
    options_ended = *word == "--";
    if (options_ended) continue;
    const std::size_t equals = word->find('=');
    const std::string name = long_name(word->substr(0, equals));
    const auto option = std::ranges::find(known, name, &Option::name);
    if (option == known.end()) throw UsageError("unknown option '" + name + "'");
    const bool attached = equals != std::string::npos;
    if (option->value.empty() && attached) throw UsageError(name + " takes no value");
    if (option->value.empty()) set(*option, "1");
    if (attached) set(*option, word->substr(equals + 1));
    const std::size_t wanted = word_count(option->value) - (attached ? 1 : 0);
    take_values(*option, std::span(word + 1, words.end()), wanted);
    word += static_cast<std::ptrdiff_t>(wanted);
  }
}

void Arguments::take_values(const Option& option, std::span<const std::string> words,
                            std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    if (i == words.size() || (option.repeats && words[i].starts_with("--")))
      throw UsageError(std::string(option.name) + " needs a value: " + std::string(option.value));
    set(option, words[i]);
  }
}

void Arguments::set(const Option& option, const std::string& value) {
  if (option.repeats) {
    lists_.emplace(option.name, value);
    return;
  }
  const std::string choices(option.value);
  if (option.is_choice() && (value.find('|') != std::string::npos ||
                             ("|" + choices + "|").find("|" + value + "|") == std::string::npos)) {
    throw bad_value(option.name, choices, value);
  }
  if (values_.emplace(option.name, value).first->second != value) {
    throw UsageError(std::string(option.name) + " is given twice, with different values");
  }
}

std::vector<std::string> Arguments::list(std::string_view name) const {
  std::vector<std::string> words;
  for (auto [at, end] = lists_.equal_range(name); at != end; ++at) words.push_back(at->second);
  return words;
}

std::optional<std::string> Arguments::text(std::string_view name) const {
  const auto found = values_.find(name);
  if (found == values_.end()) return std::nullopt;
  return found->second;
}

std::optional<std::uint64_t> Arguments::number(std::string_view name, std::uint64_t least,
                                               std::uint64_t most) const {
  const auto word = text(name);
  if (!word) return std::nullopt;
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(word->data(), word->data() + word->size(), value);
  if (error != std::errc{} || *end != '\0' || value < least || value > most) {
    throw bad_value(name,
                    "a whole number from " + std::to_string(least) +
                        (most == UINT64_MAX ? " to 2^64 - 1" : " to " + std::to_string(most)),
                    *word);
  }
  return value;
}

std::optional<double> Arguments::seconds(std::string_view name) const {
  const auto word = text(name);
  if (!word) return std::nullopt;
  std::string unit = *word;
  const auto value = take_real(unit);
  if (!value || (!unit.empty() && unit != "s")) throw bad_value(name, "a number of seconds", *word);
  return value;
}

std::optional<std::uint64_t> Arguments::size(std::string_view name) const {
  const auto word = text(name);
  if (!word) return std::nullopt;
  std::string unit = *word;
  const auto value = take_real(unit);
  for (char& c : unit) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  double scale = 1;
  for (const std::string prefix : {"", "K", "M", "G", "T"}) {
    if (value && (unit == prefix || unit == prefix + "B" || unit == prefix + "IB")) {
      return static_cast<std::uint64_t>(std::min(*value * scale, 0x1p63));
    }
    scale *= 1024;
  }
  throw bad_value(name, "a size such as 512M or 4G", *word);
}

codequiv::Settings Arguments::settings() const {
  codequiv::Settings settings;
  for (const auto& [name, value] : values_) {
    if (name == "--timeout" || name == "--memory-limit" || name == "--threads" || name == "--lift")
      continue;
    try {
      settings.set(name.substr(2), value);
    } catch (const std::invalid_argument& fault) {
      throw UsageError(std::string("--") + fault.what());
    }
  }
  return settings;
}

}  // namespace cli
