#include "field/arithmetic/residue_ring.hpp"

namespace codequiv::detail {

ResidueRing::ResidueRing(std::uint64_t p, const Polynomial& modulus)
    : base_(p), degree_(static_cast<unsigned>(modulus.size() - 1)) {
  for (unsigned i = 0; i < degree_; ++i, order_ *= p) {
    top_digits_.push_back(base_.subtract(0, modulus[i]));
    top_ += top_digits_.back() * order_;
  }
}

ResidueRing::Digits ResidueRing::digits(Element a) const {
  Digits result{};
  for (unsigned i = 0; a != 0; ++i, a /= characteristic()) result[i] = a % characteristic();
  return result;
}

Element ResidueRing::from_digits(const Digits& digits) const {
  Element result = 0;
  for (unsigned i = degree_; i-- > 0;) {
    result = result * characteristic() + digits[i] % characteristic();
  }
  return result;
}

Element ResidueRing::add(Element a, Element b) const {
  if (characteristic() == 2) return a ^ b;
  Digits sum = digits(a);
  const Digits other = digits(b);
  for (unsigned i = 0; i < degree_; ++i) sum[i] += other[i];
  return from_digits(sum);
}

Element ResidueRing::subtract(Element a, Element b) const {
  if (characteristic() == 2) return a ^ b;
  Digits difference = digits(a);
  const Digits other = digits(b);
  for (unsigned i = 0; i < degree_; ++i) difference[i] += characteristic() - other[i];
  return from_digits(difference);
}

Element ResidueRing::multiply(Element a, Element b) const {
  return characteristic() == 2 ? multiply_binary(a, b) : multiply_odd(a, b);
}

Element ResidueRing::multiply_binary(Element a, Element b) const {
  Element product = 0;
  for (; b != 0; b >>= 1) {
    product ^= a * (b & 1);
    a <<= 1;
    a ^= (order_ | top_) * (a >> degree_);
  }
  return product;
}

// Each phase adds at most m products of digits to a coefficient, and m p^2 <= 2 p^m < 2^64.
Element ResidueRing::multiply_odd(Element a, Element b) const {
  const Digits left = digits(a);
  const Digits right = digits(b);
  Digits product{};
  for (unsigned i = 0; i < degree_; ++i) {
    for (unsigned j = 0; j < degree_; ++j) product[i + j] += left[i] * right[j];
  }
  for (unsigned i = 0; i < 2 * degree_ - 1; ++i) product[i] %= characteristic();
  for (unsigned i = 2 * degree_ - 2; i >= degree_; --i) {
    const std::uint64_t leading = product[i] % characteristic();
    for (unsigned j = 0; j < degree_; ++j) product[i - degree_ + j] += leading * top_digits_[j];
  }
  return from_digits(product);
}

}  // namespace codequiv::detail
