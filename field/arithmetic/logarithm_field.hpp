#pragma once

#include <vector>

#include "field/arithmetic/residue_ring.hpp"

namespace codequiv::detail {

/// A small extension field by tables of logarithms. ResidueRing is its plain twin.
class LogarithmField {
 public:
  static constexpr std::uint64_t max_order = 1 << 16;

  /// `field` must be a field, of order at most max_order.
  explicit LogarithmField(const ResidueRing& field);

  Element multiply(Element a, Element b) const { return power_[logarithm_[a] + logarithm_[b]]; }
  Element inverse(Element a) const { return power_[units_ - logarithm_[a]]; }

  Element add(Element a, Element b) const {
    if (binary_) return a ^ b;
    // a + b = a (1 + b / a).
    return power_[logarithm_[a] + zech_[logarithm_[b] + 2 * units_ - logarithm_[a]]];
  }

  Element subtract(Element a, Element b) const {
    return binary_ ? a ^ b : add(a, power_[logarithm_[b] + units_ / 2]);
  }

 private:
  bool binary_;
  std::uint32_t units_;  // q - 1
  // Zero has logarithm 2(q - 1), and power_ is zero from there on: products need no branch.
  std::vector<std::uint32_t> logarithm_;
  std::vector<std::uint16_t> power_;
  // log(1 + g^i), over two periods. Those before and after them serve a = 0 and b = 0, so sums
  // need no branch either.
  std::vector<std::uint32_t> zech_;
};

}  // namespace codequiv::detail
