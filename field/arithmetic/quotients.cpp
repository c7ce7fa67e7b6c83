#include "field/arithmetic/quotients.hpp"

#include "field/arithmetic/field_data.hpp"

namespace codequiv::detail {
namespace {

/// With u = q - 1, the sums of logarithms lie below 2u. Zero counts 2u above and 4u below, so the
/// sums with a zero fall into three ranges of their own.
Quotients::Tables make_tables(const Field& field) {
  const auto q = static_cast<std::uint32_t>(field.order());
  const std::uint32_t u = q - 1;
  Quotients::Tables tables{std::vector(q, 2 * u), std::vector(q, 4 * u),
                           std::vector(6 * u + 1, 0U)};
  const Element generator = primitive_element(field);
  Element power = 1;
  for (std::uint32_t i = 0; i < u; ++i, power = field.multiply(power, generator)) {
    tables.above[power] = i;
    tables.below[power] = u - i;
    tables.quotient[i] = tables.quotient[u + i] = static_cast<std::uint32_t>(power);
    tables.quotient[4 * u + i] = q;
  }
  tables.quotient.back() = q + 1;
  return tables;
}

}  // namespace

Element primitive_element(const Field& field) {
  const std::vector<std::uint64_t> primes = prime_divisors(field.order() - 1);
  // The prime field has no generator of an extension.
  Element element = field.degree() > 1 ? field.characteristic() : 1;
  while (!has_order(field, element, field.order() - 1, primes)) ++element;
  return element;
}

Quotients::Quotients(const Field& field) : field_(field), order_(field.order()) {
  if (order_ > 1 << 16) return;
  FieldData::Lazy& lazy = *FieldData::of(field).lazy;
  std::call_once(lazy.made, [&] { lazy.quotients = make_tables(field); });
  tables_ = &lazy.quotients;
}

}  // namespace codequiv::detail
