// Fields and moduli as people write them.
#include <optional>
#include <stdexcept>

#include <codequiv/field.hpp>

#include "field/arithmetic/residue_ring.hpp"
#include "field/arithmetic/scanner.hpp"

namespace codequiv {
namespace {

using detail::Scanner;

std::uint64_t parse_order(std::string_view name) {
  Scanner scanner(name);
  if (name == "Q") throw std::invalid_argument("Q is not a finite field");
  const bool wrapped = scanner.take("GF(") || scanner.take("gf(");
  const auto base = scanner.take_number();
  const auto exponent = scanner.take_power_sign() ? scanner.take_number() : 1;
  if (!base || !exponent || (wrapped && !scanner.take(")")) || !scanner.at_end()) {
    throw std::invalid_argument("'" + std::string(name) +
                                "' names no field: write its order, as in 9, 3^2 or GF(9)");
  }
  if (const auto order = detail::checked_power(*base, *exponent)) return *order;
  throw std::invalid_argument("the field's order " + std::string(name) + " is not below 2^63");
}

struct Term {
  std::uint64_t coefficient;
  std::uint64_t exponent;
};

/// Reads "2", "x", "2x^3" or "2*x^3". Every term must use the letter that the first one used.
std::optional<Term> take_term(Scanner& scanner, std::optional<char>& variable) {
  const auto coefficient = scanner.take_number();
  const bool times = coefficient && scanner.take("*");
  const auto letter = scanner.take_letter();
  if (!letter) return coefficient && !times ? std::optional(Term{*coefficient, 0}) : std::nullopt;
  if (variable.value_or(*letter) != *letter) return std::nullopt;
  variable = letter;
  const auto exponent = scanner.take_power_sign() ? scanner.take_number() : 1;
  if (!exponent) return std::nullopt;
  return Term{coefficient.value_or(1), *exponent};
}

detail::Polynomial parse_modulus(std::string_view text, detail::PrimePower q) {
  const auto fault = [&](const std::string& cause) {
    return std::invalid_argument("the modulus '" + std::string(text) + "' " + cause);
  };
  const detail::PrimeField base(q.prime);
  detail::Polynomial f(q.exponent + 1, 0);
  Scanner scanner(text);
  std::optional<char> variable;
  for (bool first = true; !scanner.at_end(); first = false) {
    const bool minus = scanner.take("-");
    const bool joined = minus || scanner.take("+") || first;
    const auto term = take_term(scanner, variable);
    if (!joined || !term) throw fault("is not a polynomial such as x^2+2x+2");
    if (term->exponent > q.exponent) throw fault("must have degree " + std::to_string(q.exponent));
    if (term->coefficient >= q.prime) {
      throw fault("has a coefficient outside GF(" + std::to_string(q.prime) + ")");
    }
    auto& sum = f[term->exponent];
    sum = minus ? base.subtract(sum, term->coefficient) : base.add(sum, term->coefficient);
  }
  if (f.back() == 0) throw fault("must have degree " + std::to_string(q.exponent));
  return f;
}

}  // namespace

Field Field::parse(std::string_view name, std::string_view modulus) {
  const std::uint64_t order = parse_order(name);
  const auto factored = detail::as_prime_power(order);
  if (modulus.empty() || !factored) return Field(order);
  return {order, parse_modulus(modulus, *factored)};
}

std::string Field::name() const { return "GF(" + std::to_string(order()) + ")"; }

std::string Field::modulus_text() const {
  std::string text;
  for (auto i = modulus().size(); i-- > 0;) {
    const std::uint64_t coefficient = modulus()[i];
    if (coefficient == 0) continue;
    if (!text.empty()) text += '+';
    if (coefficient != 1 || i == 0) text += std::to_string(coefficient);
    if (i > 0) text += 'x';
    if (i > 1) text += '^' + std::to_string(i);
  }
  return text;
}

}  // namespace codequiv
