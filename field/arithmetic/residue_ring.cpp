#include "field/arithmetic/residue_ring.hpp"

#include <bit>

namespace codequiv::detail {

ResidueRing::ResidueRing(std::uint64_t p, const Polynomial& modulus)
    : base_(p), degree_(static_cast<unsigned>(modulus.size() - 1)) {
  for (unsigned i = 0; i < degree_; ++i, order_ *= p) {
    top_digits_.push_back(base_.subtract(0, modulus[i]));
    top_ += top_digits_.back() * order_;
  }
}

ResidueRing::Digits ResidueRing::digits(Element a) const {
  Digits result;
  for (unsigned i = 0; i + 1 < degree_; ++i, a /= characteristic())
    result[i] = a % characteristic();
  result[degree_ - 1] = a;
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
  Digits product;
  std::fill_n(product.begin(), 2 * degree_ - 1, 0);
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

// Euclid's algorithm, a leading term at a time. Throughout, u = s a and v = t a in the ring, and s
// and t have degree below m.
Element ResidueRing::inverse(Element a) const {
  return characteristic() == 2 ? invert_binary(a) : invert_odd(a);
}

Element ResidueRing::invert_binary(Element a) const {
  Element s = 1;
  Element t = 0;
  for (Element u = a, v = order_ | top_; u != 1;) {
    if (u < v) {
      std::swap(u, v);
      std::swap(s, t);
    }
    const int shift = std::countl_zero(v) - std::countl_zero(u);
    u ^= v << shift;
    s ^= t << shift;
  }
  return s;
}

Element ResidueRing::invert_odd(Element a) const {
  struct Remainder {
    Digits value;
    Digits cofactor;
    unsigned degree;
  };
  std::array<Remainder, 2> both{{{digits(a), digits(1), degree_ - 1}, {{}, digits(0), degree_}}};
  Remainder* u = both.data();
  Remainder* v = u + 1;
  for (unsigned i = 0; i < degree_; ++i) v->value[i] = base_.subtract(0, top_digits_[i]);
  v->value[degree_] = 1;
  for (;;) {
    while (u->value[u->degree] == 0) --u->degree;
    if (u->degree == 0) break;
    if (u->degree < v->degree) std::swap(u, v);
    const unsigned shift = u->degree - v->degree;
    const Element ours = v->value[v->degree];
    const Element theirs = characteristic() - u->value[u->degree];
    const auto cancel = [&](Digits& x, const Digits& y, unsigned count) {
      for (unsigned i = 0; i < count; ++i)
        x[i] = (ours * x[i] + (i < shift ? 0 : theirs * y[i - shift])) % characteristic();
    };
    cancel(u->value, v->value, u->degree + 1);
    cancel(u->cofactor, v->cofactor, degree_);
  }
  const Element scale = base_.inverse(u->value[0]);
  for (unsigned i = 0; i < degree_; ++i) u->cofactor[i] *= scale;
  return from_digits(u->cofactor);
}

}  // namespace codequiv::detail
