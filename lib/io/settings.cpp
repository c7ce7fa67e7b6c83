#include <charconv>
#include <cmath>

#include <codequiv/settings.hpp>

#include "lib/base/text.hpp"

namespace codequiv {
namespace {

/// An option as it was given.
struct Setting {
  [[noreturn]] void refuse(std::string_view wanted) const {
    throw std::invalid_argument(std::string(name) + " takes " + std::string(wanted) + ", not " +
                                detail::quote(value));
  }

  /// The enumerator in the place of the value among "a|b|c".
  template <class Choice>
  Choice among(std::string_view names) const {
    for (std::size_t place = 0, start = 0; start < names.size(); ++place) {
      const std::string_view one = names.substr(start, names.find('|', start) - start);
      if (one == value) return static_cast<Choice>(place);
      start += one.size() + 1;
    }
    refuse(names);
  }

  template <class Number>
  Number number(Number least, Number most, std::string_view wanted) const {
    Number found{};
    const char* last = value.data() + value.size();
    const auto [end, error] = std::from_chars(value.data(), last, found);
    if (error != std::errc{} || end != last || !(least <= found && found <= most)) refuse(wanted);
    return found;
  }

  std::string_view name;
  std::string_view value;
};

}  // namespace

bool Settings::set(std::string_view name, std::string_view value) {
  const Setting given{name, value};
  if (name == "field" || name == "modulus") {
    (name == "field" ? field : modulus) = value;
  } else if (name == "parity-check" || name == "transpose") {
    (name == "transpose" ? reading_.transpose : reading_.parity_check) = given.among<bool>("0|1");
  } else if (name == "symplectic") {
    reading_.qubits = given.among<bool>("0|1") ? Qubits::symplectic : Qubits::if_shown;
  } else if (name == "lift") {
    reading_.lift = given.number<std::size_t>(1, 1 << 26, "the size of a block");
  } else if (name == "blank-lines") {
    reading_.blank_lines = given.among<BlankLines>("auto|separate|ignore");
  } else if (name == "format") {
    if (!format_named(value)) given.refuse("the name of a format");
    reading_.format = format_named(value);
  } else if (name == "timeout") {
    options.time_limit.emplace(given.number<double>(0, INFINITY, "a number of seconds"));
  } else if (name == "group") {
    options.group = given.among<Group>(group_names);
  } else if (name == "form") {
    options.form = given.number(1U, 3U, "2 or 3, and for graphs 1 or 2");
  } else if (name == "method") {
    options.method = given.among<Method>(method_names);
  } else if (name == "memory-limit") {
    options.memory_limit = given.number<std::uint64_t>(0, UINT64_MAX, "a number of bytes");
  } else if (name == "threads") {
    options.threads = given.number(0U, 4096U, "a number from 0 to 4096");
  } else if (name == "backend") {
    options.backend = given.among<Backend>(backend_names);
  } else {
    return false;
  }
  return true;
}

const ReadOptions& Settings::reading() {
  if (reading_.qubits != Qubits::symplectic)
    reading_.qubits = options.group == Group::clifford ? Qubits::preferred : Qubits::if_shown;
  if (parsed_ == std::pair(field, modulus)) return reading_;
  if (modulus && !field) throw std::invalid_argument("a modulus needs a field");
  const bool rational = field == "Q" && !modulus;
  reading_.field =
      field && !rational ? std::optional(Field::parse(*field, modulus.value_or(""))) : std::nullopt;
  reading_.rational = rational;
  reading_.modulus_stated = modulus.has_value();
  parsed_ = {field, modulus};
  return reading_;
}

}  // namespace codequiv
