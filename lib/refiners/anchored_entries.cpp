#include "lib/refiners/anchored_entries.hpp"

#include <algorithm>

namespace codequiv::detail {

AnchoredEntries::AnchoredEntries(const Field& field, const Anchors& anchors, bool scaled)
    : field_(field), anchors_(anchors) {
  if (scaled) gauge_.emplace(field, anchors.coordinates().size());
}

void AnchoredEntries::tie(std::size_t j) {
  if (!gauge_ || gauge_->tree_count() <= 1 || !anchors_.is_known(j)) return;
  const ConstView words = anchors_.words();
  std::optional<std::size_t> first;
  for (std::size_t a = 0; a < words.rows; ++a) {
    if (words.at(a, j) == 0) continue;
    if (first) gauge_->join(*first, words.at(*first, j), a, words.at(a, j));
    first = first.value_or(a);
  }
}

gi::Hash AnchoredEntries::hash(std::size_t j) {
  if (!anchors_.is_known(j)) return 0;
  const ConstView words = anchors_.words();
  gi::Hash hash = 1;
  if (!gauge_) {
    for (std::size_t a = 0; a < words.rows; ++a) hash = gi::combine(hash, words.at(a, j));
    return hash;
  }
  // The coordinate's own scalar, and each tree's, drop out of the ratios within a tree.
  const Quotients quotient(field_);
  leaders_.assign(words.rows, 0);
  for (std::size_t a = 0; a < words.rows; ++a) {
    const Element entry = field_.multiply(words.at(a, j), gauge_->scalar(a));
    Element& leader = leaders_[gauge_->root(a)];
    if (leader == 0) leader = entry;
    hash = gi::combine(hash, entry == 0 ? 0 : quotient(entry, leader));
  }
  return hash;
}

}  // namespace codequiv::detail
