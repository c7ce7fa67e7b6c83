#include "field/kernels/extension/karatsuba.hpp"

#include <span>

namespace codequiv::detail {
namespace {

/// A polynomial in x, each of whose coefficients is a sum of the operand's.
using Sums = std::span<const std::uint64_t>;

class Expansion {
 public:
  explicit Expansion(const Field& field) : field_(field) {
    while (powers_.size() < 2 * std::size_t{field.degree()})
      powers_.push_back(field.multiply(powers_.back(), field.characteristic()));
  }

  /// Appends the terms of weight * a * b. With a = a0 + x^h a1, and b likewise,
  /// a b = (1 - x^h) a0 b0 + x^h (a0 + a1)(b0 + b1) + (x^2h - x^h) a1 b1.
  void expand(Sums a, Element weight) {
    if (a.size() <= 3) return expand_by_pairs(a, weight);
    const std::size_t h = (a.size() + 1) / 2;
    std::vector<std::uint64_t> both(h);
    for (std::size_t i = 0; i < a.size(); ++i) both[i % h] |= a[i];
    expand(a.first(h), field_.subtract(weight, shifted(weight, h)));
    expand(both, shifted(weight, h));
    expand(a.subspan(h), field_.subtract(shifted(weight, 2 * h), shifted(weight, h)));
  }

  std::vector<KaratsubaTerm> terms;

 private:
  Element shifted(Element weight, std::size_t by) const {
    return field_.multiply(weight, powers_[by]);
  }

  /// a_i b_j + a_j b_i = (a_i + a_j)(b_i + b_j) - a_i b_i - a_j b_j.
  void expand_by_pairs(Sums a, Element weight) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      Element own = shifted(weight, 2 * i);
      for (std::size_t j = 0; j < a.size(); ++j) {
        if (j != i) own = field_.subtract(own, shifted(weight, i + j));
        if (j < i) terms.push_back({a[i] | a[j], shifted(weight, i + j)});
      }
      terms.push_back({a[i], own});
    }
  }

  const Field& field_;
  std::vector<Element> powers_{1};  // of x
};

}  // namespace

std::vector<KaratsubaTerm> karatsuba_terms(const Field& field) {
  std::vector<std::uint64_t> operand;
  for (unsigned i = 0; i < field.degree(); ++i) operand.push_back(std::uint64_t{1} << i);
  Expansion expansion(field);
  expansion.expand(operand, 1);
  return std::move(expansion.terms);
}

}  // namespace codequiv::detail
