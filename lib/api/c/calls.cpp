// Options and errors.
#include <charconv>
#include <cmath>

#include "lib/api/c/handles.hpp"
#include "lib/base/tokens.hpp"

namespace codequiv::detail {
namespace {

/// An option as it was given.
struct Setting {
  [[noreturn]] void refuse(const std::string& wanted) const {
    throw std::invalid_argument(std::string(name) + " takes " + wanted + ", not " + quote(value));
  }

  /// The enumerator in the place of the name.
  template <class Choice>
  Choice among(std::initializer_list<std::string_view> names) const {
    const auto found = std::ranges::find(names, value);
    if (found != names.end()) return static_cast<Choice>(found - names.begin());
    std::string list;
    for (const std::string_view one : names) list += (list.empty() ? "" : "|") + std::string(one);
    refuse(list);
  }

  bool is_on() const { return among<int>({"0", "1"}) == 1; }

  template <class Number>
  Number number(Number least, Number most, const std::string& wanted) const {
    Number found{};
    const char* last = value.data() + value.size();
    const auto [end, error] = std::from_chars(value.data(), last, found);
    if (error != std::errc{} || end != last || !(least <= found && found <= most)) refuse(wanted);
    return found;
  }

  std::string_view name;
  std::string_view value;
};

bool set_reading(codequiv_call& call, const Setting& setting) {
  ReadOptions& given = call.given;
  const std::string_view name = setting.name;
  if (name == "field" || name == "modulus") {
    (name == "field" ? call.field : call.modulus) = setting.value;
    call.has_parsed_field = false;
  } else if (name == "parity-check") {
    given.parity_check = setting.is_on();
  } else if (name == "transpose") {
    given.transpose = setting.is_on();
  } else if (name == "symplectic") {
    given.qubits = setting.is_on() ? Qubits::symplectic : Qubits::if_shown;
  } else if (name == "lift") {
    given.lift = setting.number<std::size_t>(1, 1 << 26, "the size of a block");
  } else if (name == "blank-lines") {
    given.blank_lines = setting.among<BlankLines>({"auto", "separate", "ignore"});
  } else if (name == "format") {
    const auto format = format_named(setting.value);
    if (!format) setting.refuse("the name of a format");
    given.format = format;
  } else {
    return false;
  }
  return true;
}

bool set_running(codequiv_call& call, const Setting& setting) {
  Options& options = call.options;
  const std::string_view name = setting.name;
  if (name == "timeout") {
    options.time_limit =
        std::chrono::duration<double>(setting.number<double>(0, INFINITY, "a number of seconds"));
  } else if (name == "group") {
    options.group = setting.among<Group>({"permutation", "monomial", "semilinear", "clifford"});
  } else if (name == "form") {
    call.form = options.form = setting.number(1U, 3U, "2 or 3, and for graphs 1 or 2");
  } else if (name == "method") {
    options.method = setting.among<Method>({"auto", "projector", "hermitian", "shortening"});
  } else if (name == "memory-limit") {
    options.memory_limit = setting.number<std::uint64_t>(0, UINT64_MAX, "a number of bytes");
  } else if (name == "threads") {
    options.threads = setting.number(0U, 4096U, "a number from 0 to 4096");
  } else if (name == "backend") {
    options.backend = setting.among<Backend>({"auto", "portable", "avx2", "avx512"});
  } else {
    return false;
  }
  return true;
}

/// Why codequiv_equiv would decide this code as if the method were not set, or null.
const char* why_no_method(const Options& options, const codequiv_object& code) {
  if (options.method == Method::shortening) return nullptr;  // it runs, or is refused
  const auto* linear = code.as<codequiv_object::Linear>();
  const Field field = linear != nullptr ? linear->front().matrix.field() : Field();
  if (options.group == Group::clifford || (options.group != Group::permutation && field != Field()))
    return "only permutations leave a choice of inner product";
  if (options.method == Method::hermitian && field.degree() == 1)
    return "this field has no product but the Euclidean one";
  return nullptr;
}

}  // namespace

codequiv_status caught(codequiv_call& call) {
  const auto report = [&](codequiv_status status, const char* cause) {
    try {
      call.error = cause;
    } catch (const std::bad_alloc&) {
      call.error.clear();
    }
    return status;
  };
  try {
    throw;
  } catch (const std::invalid_argument& fault) {
    return report(CODEQUIV_BAD_INPUT, fault.what());
  } catch (const FileError& fault) {
    return report(CODEQUIV_BAD_INPUT, fault.what());
  } catch (const Stopped& stopped) {
    return report(CODEQUIV_UNDECIDED, stopped.what());
  } catch (const std::bad_alloc&) {
    return report(CODEQUIV_UNDECIDED, "memory ran out");
  } catch (const std::exception& fault) {
    return report(CODEQUIV_FAILURE, fault.what());
  } catch (...) {
    return report(CODEQUIV_FAILURE, "an unknown fault");
  }
}

}  // namespace codequiv::detail

const codequiv::ReadOptions& codequiv_call::reading() {
  using codequiv::Qubits;
  if (given.qubits != Qubits::symplectic)
    given.qubits =
        options.group == codequiv::Group::clifford ? Qubits::preferred : Qubits::if_shown;
  if (has_parsed_field) return given;
  if (field.empty() && !modulus.empty()) throw std::invalid_argument("a modulus needs a field");
  given.modulus_stated = !modulus.empty();
  given.rational = field == "Q" && modulus.empty();
  given.field.reset();
  if (!given.rational && !field.empty()) given.field = codequiv::Field::parse(field, modulus);
  has_parsed_field = true;
  return given;
}

codequiv::gi::Options codequiv_call::graph_options() const {
  return {.time_limit = options.time_limit,
          .memory_limit = options.memory_limit.value_or(codequiv::available_memory()),
          .stop = options.stop,
          .form = form.value_or(1)};
}

const char* codequiv_version() { return codequiv::version().data(); }

codequiv_call* codequiv_call_new() {
  try {
    return new codequiv_call();
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

void codequiv_call_free(codequiv_call* call) { delete call; }

codequiv_status codequiv_set(codequiv_call* call, const char* option, const char* value) {
  using namespace codequiv::detail;
  return guarded(call, [&] {
    const Setting setting{text_at(option), text_at(value)};
    if (!set_running(*call, setting) && !set_reading(*call, setting))
      throw std::invalid_argument("there is no option " + quote(setting.name));
  });
}

const char* codequiv_ignored(const codequiv_call* call, const char* option, const char* function,
                             const codequiv_object* object) {
  using namespace codequiv;
  if (call == nullptr || option == nullptr || function == nullptr || object == nullptr)
    return nullptr;
  const std::string_view name = option;
  const std::string_view question = function;
  const bool is_graph = object->as<gi::Graph>() != nullptr;
  if (name == "group" && is_graph && call->options.group != Group::permutation)
    return "the maps of graphs are permutations";
  if (name == "form" && call->form && question != "canon" && question != "classify")
    return "only canon and classify make a canonical form";
  if (name != "method" || call->options.method == Method::automatic) return nullptr;
  if (is_graph || question != "equiv") return "only equiv of codes has a choice of method";
  return detail::why_no_method(call->options, *object);
}

void codequiv_stop(codequiv_call* call) {
  if (call != nullptr) call->stop.request_stop();
}

const char* codequiv_error(const codequiv_call* call) {
  return call != nullptr ? call->error.c_str() : "the call is null";
}
