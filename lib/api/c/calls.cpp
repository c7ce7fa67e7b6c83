// Options and errors.
#include "lib/api/c/handles.hpp"
#include "lib/base/text.hpp"

namespace codequiv::detail {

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
    if (!call->set(text_at(option), text_at(value)))
      throw std::invalid_argument("there is no option " + quote(option));
    if (text_at(option) == "form") call->form = call->options.form;
    if (call->field == "") call->field.reset();  // which is how C takes one back
    if (call->modulus == "") call->modulus.reset();
  });
}

const char* codequiv_ignored(const codequiv_call* call, const char* option, const char* function,
                             const codequiv_object* object) {
  using namespace codequiv;
  if (call == nullptr || option == nullptr || function == nullptr || object == nullptr)
    return nullptr;
  const std::string_view name = option;
  const std::string_view question = function;
  const bool is_graph = object->graph() != nullptr;
  if (name == "group" && is_graph && call->options.group != Group::permutation)
    return "the maps of graphs are permutations";
  if (name == "form" && call->form && question != "canon" && question != "classify")
    return "only canon and classify make a canonical form";
  if (name != "method" || call->options.method == Method::automatic) return nullptr;
  if (is_graph || question != "equiv") return "only equiv of codes has a choice of method";
  return why_method_is_ignored(*object->code(), call->options);
}

void codequiv_stop(codequiv_call* call) {
  if (call != nullptr) call->stop.request_stop();
}

const char* codequiv_error(const codequiv_call* call) {
  return call != nullptr ? call->error.c_str() : "the call is null";
}
