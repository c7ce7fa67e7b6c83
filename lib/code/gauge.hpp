#pragma once

#include "field/arithmetic/quotients.hpp"
#include "field/dense/copy.hpp"

namespace codequiv::detail {

/// Scalars for some coordinates, fixed by their ratios along a spanning forest. Spending the
/// freedom of a monomial map in this way, in an invariant order, leaves entries that are invariant.
class Gauge {
 public:
  /// The field must outlive this.
  Gauge(const Field& field, std::size_t size)
      : field_(field),
        quotient_(field),
        parent_(index_range(0, size)),
        ratio_(size, 1),
        trees_(size) {}

  std::size_t tree_count() const { return trees_; }

  /// The least coordinate of v's tree.
  std::size_t root(std::size_t v) {
    while (parent_[v] != parent_[parent_[v]]) {
      ratio_[v] = field_.multiply(ratio_[v], ratio_[parent_[v]]);
      parent_[v] = parent_[parent_[v]];
    }
    return parent_[v];
  }

  /// That of a root is 1.
  Element scalar(std::size_t v) {
    root(v);
    return ratio_[v];
  }

  /// Unless they are in one tree already, makes a scalar(u) = b scalar(v), for non-zero a and b.
  void join(std::size_t u, Element a, std::size_t v, Element b) {
    if (root(u) == root(v)) return;
    if (root(u) > root(v)) return join(v, b, u, a);
    const std::size_t lower = root(v);
    ratio_[lower] = quotient_(field_.multiply(a, scalar(u)), field_.multiply(b, scalar(v)));
    parent_[lower] = root(u);
    --trees_;
  }

 private:
  const Field& field_;
  Quotients quotient_;
  Indices parent_;
  std::vector<Element> ratio_;  // to the parent
  std::size_t trees_;
};

}  // namespace codequiv::detail
