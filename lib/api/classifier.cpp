#include <codequiv/canonical.hpp>

#include "lib/base/call.hpp"

namespace codequiv {

// A hash only finds a class: map_between() compares the canonical matrices themselves.
Classifier::Place Classifier::add(const CanonicalForm& form) {
  const Field& field = form.matrices.at(0).field();
  detail::require_same_field(
      fields_.try_emplace(field.order(), field, forms_.size()).first->second.first, field);
  for (auto [at, end] = by_hash_.equal_range(form.hash); at != end; ++at) {
    if (auto map = map_between(form, forms_[at->second])) return {at->second, std::move(*map)};
  }
  forms_.push_back(form);
  return {by_hash_.emplace(form.hash, forms_.size() - 1)->second, map_between(form, form).value()};
}

}  // namespace codequiv
