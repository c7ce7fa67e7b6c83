// What stands behind the handles of codequiv.h.
#pragma once

#include <map>
#include <span>

#include <codequiv/codequiv.h>
#include <codequiv/codequiv.hpp>

// NOLINTBEGIN(readability-identifier-naming): the names are those of C.

struct codequiv_call : codequiv::Settings {
  codequiv_call() { options = {.stop = stop.get_token(), .form = 3}; }

  std::stop_source stop;
  std::optional<unsigned> form;  ///< If one was set.
  std::string error;
};

struct codequiv_object {
  using Value = std::variant<codequiv::AnyCode, codequiv::gi::Graph>;

  explicit codequiv_object(Value made) : value(std::make_shared<const Value>(std::move(made))) {}

  // Each is null for anything else.
  const codequiv::gi::Graph* graph() const { return std::get_if<codequiv::gi::Graph>(value.get()); }
  const codequiv::AnyCode* code() const { return std::get_if<codequiv::AnyCode>(value.get()); }
  template <class Kind>
  const Kind* as() const {
    return code() != nullptr ? code()->as<Kind>() : nullptr;
  }

  std::shared_ptr<const Value> value;
};

struct codequiv_result {
  using List = std::vector<std::uint64_t>;

  void add_map(const codequiv::Map& map);
  template <class Numbers>
  void add_list(const char* key, const Numbers& numbers) {
    lists[key].emplace_back(std::begin(numbers), std::end(numbers));
  }

  std::map<std::string_view, std::vector<std::string>> texts;  // the keys are literals
  std::map<std::string_view, std::vector<List>> lists;
  std::vector<codequiv_object> objects;
};

// NOLINTEND(readability-identifier-naming)

namespace codequiv::detail {

/// In a handler: the status of the exception, whose cause becomes the call's error.
codequiv_status caught(codequiv_call& call);

template <class Work>
codequiv_status guarded(codequiv_call* call, Work work) {
  if (call == nullptr) return CODEQUIV_BAD_INPUT;
  try {
    work();
    return CODEQUIV_OK;
  } catch (...) {
    return caught(*call);
  }
}

/// The same for work that returns the content of a new handle.
template <class Handle, class Make>
codequiv_status into_handle(codequiv_call* call, Handle** handle, Make make) {
  return guarded(call, [&] {
    if (handle == nullptr) throw std::invalid_argument("there is no place for the new handle");
    *handle = new Handle(make());
  });
}

/// Throws std::invalid_argument for null.
template <class T>
const T& pointee(const T* pointer) {
  if (pointer == nullptr) throw std::invalid_argument("an argument is null");
  return *pointer;
}

/// The same, unless there are none.
template <class T>
std::span<const T> items_at(const T* first, std::size_t count) {
  return {count == 0 ? first : &pointee(first), count};
}

inline std::string_view text_at(const char* text) { return &pointee(text); }

}  // namespace codequiv::detail
