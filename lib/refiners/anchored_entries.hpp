#pragma once

#include "gi/partition/hash.hpp"
#include "lib/code/gauge.hpp"
#include "lib/refiners/anchors.hpp"

namespace codequiv::detail {

/// What the anchored words show at a known coordinate. If the coordinates are scaled that is only
/// their support, until other known coordinates tie the anchors' scalars together.
class AnchoredEntries {
 public:
  /// The field and anchors must outlive this.
  AnchoredEntries(const Field& field, const Anchors& anchors, bool scaled);

  /// Ties the anchors in the support of a known coordinate. The order of the calls must be
  /// invariant.
  void tie(std::size_t j);

  /// Zero, if it is not known.
  gi::Hash hash(std::size_t j);

 private:
  const Field& field_;
  const Anchors& anchors_;
  std::optional<Gauge> gauge_;
  std::vector<Element> leaders_;  // by tree
};

}  // namespace codequiv::detail
