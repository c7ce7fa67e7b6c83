#include "lib/io/prose/polynomials.hpp"

#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t most_terms = 130;  // a modulus has at most 63 on either side

std::string_view take_variable(Scanner& scanner) {
  for (const std::string_view name : {"alpha", "omega", "beta", "zeta", "theta", "α", "β", "ω"}) {
    if (scanner.take(name)) return name;
  }
  if (scanner.at_end() || !is_letter(scanner.rest()[0])) return {};
  const std::string_view rest = scanner.rest();
  const std::size_t mark =
      rest.substr(1).starts_with('.') || rest.substr(1).starts_with('_') ? 2 : 1;
  const std::size_t length = mark < rest.size() && is_digit(rest[mark]) ? mark + 1 : 1;  // F.1, z3
  if (length < rest.size() && (is_letter(rest[length]) || rest[length] == '(')) return {};
  scanner.take(rest.substr(0, length));
  return rest.substr(0, length);
}

std::optional<WrittenPolynomial::Term> take_written_term(Scanner& scanner,
                                                         std::string_view& variable) {
  const auto coefficient = scanner.take_number();
  Scanner rest = scanner;
  const bool times = coefficient && rest.take("*");
  // "x + 1 a root" ends at the 1.
  const bool apart =
      coefficient && !times && !rest.rest().empty() && rest.rest().data() != scanner.rest().data();
  const std::string_view name = apart ? "" : take_variable(rest);
  if (name.empty()) {
    if (!coefficient || times) return std::nullopt;
    return WrittenPolynomial::Term{false, *coefficient, 0};
  }
  if (variable.empty()) variable = name;
  scanner = rest;
  const bool raised = rest.take_power_sign();
  const auto exponent = raised ? rest.take_number() : 1;
  if (raised) scanner = rest;
  if (name != variable || !exponent) return std::nullopt;
  return WrittenPolynomial::Term{false, coefficient.value_or(1), *exponent};
}

/// Adds the terms of a sum, with their signs changed if it is the right side of an equation.
bool take_sum(Scanner& scanner, std::string_view& variable, bool right, WrittenPolynomial& sum) {
  for (bool first = true; sum.terms.size() < most_terms; first = false) {
    Scanner rest = scanner;
    const bool minus = rest.take("-");
    if (!minus && !rest.take("+") && !first) return !rest.take("*") && !rest.take("^");
    auto term = take_written_term(rest, variable);
    if (!term) return false;
    term->negative = minus != right;
    sum.terms.push_back(*term);
    scanner = rest;
  }
  return false;
}

}  // namespace

std::uint64_t WrittenPolynomial::degree() const {
  return std::ranges::max(terms, {}, &Term::exponent).exponent;
}

std::string WrittenPolynomial::text_modulo(std::uint64_t p) const {
  // "a + 1 = a^3" leads with a minus.
  const bool flip = is_relation && std::ranges::max(terms, {}, &Term::exponent).negative;
  std::string text;
  for (const Term& term : terms) {
    const std::uint64_t coefficient = term.coefficient % p;
    if (coefficient == 0) continue;
    if (term.negative != flip || !text.empty()) text += term.negative != flip ? '-' : '+';
    if (coefficient != 1 || term.exponent == 0) append_number(text, coefficient);
    if (term.exponent > 0) text += 'x';
    if (term.exponent > 1) text += '^' + std::to_string(term.exponent);
  }
  return text.empty() ? "0" : text;
}

std::optional<WrittenPolynomial> take_polynomial(Scanner& scanner) {
  Scanner rest = scanner;
  std::string_view variable;
  WrittenPolynomial sum;
  if (!take_sum(rest, variable, false, sum) || variable.empty()) return std::nullopt;
  WrittenPolynomial equation = sum;
  if (Scanner other = rest;
      (other.take("==") || other.take("=")) && take_sum(other, variable, true, equation)) {
    sum = {std::move(equation.terms), true};
    rest = other;
  }
  if (sum.terms.size() < 2 || sum.degree() < 2) return std::nullopt;
  scanner = rest;
  return sum;
}

WrittenPolynomial polynomial_of_digits(std::uint64_t number, std::uint64_t p) {
  WrittenPolynomial sum{{{false, number % p, 0}}};
  while ((number /= p) != 0)
    sum.terms.insert(sum.terms.begin(), {false, number % p, sum.terms.size()});
  return sum;
}

}  // namespace codequiv::detail
