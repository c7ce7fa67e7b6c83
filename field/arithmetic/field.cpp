#include <stdexcept>

#include <codequiv/field.hpp>

#include "field/arithmetic/field_data.hpp"
#include "field/arithmetic/modulus.hpp"

namespace codequiv {
namespace {

using detail::FieldData;
using detail::Polynomial;
using detail::PrimePower;

PrimePower factor_order(std::uint64_t order) {
  const std::string text = std::to_string(order);
  if (order >= detail::order_limit) {
    throw std::invalid_argument("the field's order " + text + " is not below 2^63");
  }
  if (const auto factored = detail::as_prime_power(order)) return *factored;
  throw std::invalid_argument("there is no field of order " + text + ": not a prime power");
}

void check_modulus(PrimePower q, const Polynomial& modulus) {
  const std::string base = "GF(" + std::to_string(q.prime) + ")";
  if (modulus.size() != q.exponent + 1) {
    throw std::invalid_argument("the modulus must have degree " + std::to_string(q.exponent));
  }
  if (std::ranges::max(modulus) >= q.prime) {
    throw std::invalid_argument("the modulus has a coefficient outside " + base);
  }
  if (modulus.back() != 1) throw std::invalid_argument("the modulus must be monic");
  if (q.exponent > 1 && !detail::is_irreducible(q.prime, modulus)) {
    throw std::invalid_argument("the modulus is reducible over " + base);
  }
}

FieldData make_data(std::uint64_t order, PrimePower q, Polynomial modulus) {
  if (q.exponent == 1) return {order, q, {}, detail::PrimeField(order)};
  const detail::ResidueRing ring(q.prime, modulus);
  if (order > detail::LogarithmField::max_order) return {order, q, std::move(modulus), ring};
  return {order, q, std::move(modulus), detail::LogarithmField(ring)};
}

}  // namespace

// Every empty Matrix has this field.
Field::Field() {
  static const Field binary(2);
  data_ = binary.data_;
}

Field::Field(std::uint64_t order) {
  const PrimePower q = factor_order(order);
  Polynomial modulus = q.exponent > 1 ? detail::default_modulus(q.prime, q.exponent) : Polynomial{};
  data_ = std::make_shared<const FieldData>(make_data(order, q, std::move(modulus)));
}

Field::Field(std::uint64_t order, std::vector<std::uint64_t> modulus) {
  const PrimePower q = factor_order(order);
  if (q.exponent > 1 || !modulus.empty()) check_modulus(q, modulus);
  data_ = std::make_shared<const FieldData>(make_data(order, q, std::move(modulus)));
}

std::uint64_t Field::order() const { return data_->order; }
std::uint64_t Field::characteristic() const { return data_->factored.prime; }
unsigned Field::degree() const { return data_->factored.exponent; }
const std::vector<std::uint64_t>& Field::modulus() const { return data_->modulus; }

Element Field::add(Element a, Element b) const {
  return std::visit([=](const auto& ring) { return ring.add(a, b); }, data_->arithmetic);
}

Element Field::subtract(Element a, Element b) const {
  return std::visit([=](const auto& ring) { return ring.subtract(a, b); }, data_->arithmetic);
}

Element Field::negate(Element a) const { return subtract(0, a); }

Element Field::multiply(Element a, Element b) const {
  return std::visit([=](const auto& ring) { return ring.multiply(a, b); }, data_->arithmetic);
}

Element Field::power(Element a, std::uint64_t exponent) const {
  return std::visit([=](const auto& ring) { return detail::power(ring, a, exponent); },
                    data_->arithmetic);
}

Element Field::inverse(Element a) const {
  if (a == 0) throw std::invalid_argument("zero has no inverse");
  return std::visit([=](const auto& field) { return field.inverse(a); }, data_->arithmetic);
}

Element Field::frobenius(Element a, unsigned e) const {
  return power(a, detail::checked_power(characteristic(), e % degree()).value());
}

bool operator==(const Field& a, const Field& b) {
  return a.order() == b.order() && a.modulus() == b.modulus();
}

}  // namespace codequiv
