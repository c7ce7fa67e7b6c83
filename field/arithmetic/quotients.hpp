#pragma once

#include <algorithm>
#include <vector>

#include <codequiv/field.hpp>

namespace codequiv::detail {

/// The least generator of the multiplicative group.
Element primitive_element(const Field& field);

/// Division onto the projective line, by tables of logarithms up to order 2^16.
class Quotients {
 public:
  /// The field keeps the tables once they are made, and must outlive this.
  explicit Quotients(const Field& field);

  Element infinite() const { return order_; }       ///< a / 0.
  Element undefined() const { return order_ + 1; }  ///< 0 / 0.

  Element operator()(Element a, Element b) const {
    if (tables_ != nullptr) return tables_->quotient[tables_->above[a] + tables_->below[b]];
    if (b == 0) return a == 0 ? undefined() : infinite();
    return field_.multiply(a, field_.inverse(b));
  }

  struct Tables {
    std::vector<std::uint32_t> above;
    std::vector<std::uint32_t> below;
    std::vector<std::uint32_t> quotient;
  };

 private:
  const Field& field_;
  Element order_;
  const Tables* tables_ = nullptr;
};

/// Counts a few points of the projective line.
class Tally {
 public:
  explicit Tally(const Field& field) : counts_(field.order() <= 1 << 16 ? field.order() + 2 : 0) {}

  /// Calls visit(x, how often x has come so far) for each point in turn.
  template <class Points, class Visit>
  void count(const Points& points, Visit visit) {
    if (counts_.empty()) {
      for (auto x = points.begin(); x != points.end(); ++x)
        visit(*x, static_cast<std::size_t>(std::count(points.begin(), x + 1, *x)));
      return;
    }
    std::uint32_t* const counts = counts_.data();
    for (const Element x : points) visit(x, std::size_t{++counts[x]});
    for (const Element x : points) counts[x] = 0;
  }

 private:
  std::vector<std::uint32_t> counts_;  // all zero between uses
};

}  // namespace codequiv::detail
