// Fields and rings in the notation of programs and of mathematics.
#include "field/arithmetic/integers.hpp"
#include "lib/io/prose/mentions.hpp"
#include "lib/io/prose/words.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

using Kind = Mention::Kind;
using ModulusKind = ModulusMention::Kind;

bool take_any(Scanner& scanner, std::string_view choices) {
  while (!choices.empty()) {
    if (scanner.take(take_word(choices))) return true;
  }
  return false;
}

std::optional<std::uint64_t> take_known_number(Scanner& scanner, const Variables& variables) {
  if (const auto number = scanner.take_number()) return number;
  const auto found = variables.numbers.find(take_identifier(scanner));
  return found == variables.numbers.end() ? std::nullopt : std::optional(found->second);
}

std::string power_text(const std::string& base, std::uint64_t exponent) {
  const auto power = checked_power(to_number(base).value_or(UINT64_MAX), exponent);
  return power ? std::to_string(*power) : base + "^" + std::to_string(exponent);
}

/// Takes what is left of an argument, up to its comma or the bracket that ends the call.
std::string_view take_argument(Scanner& scanner) {
  const std::string_view text = scanner.rest().substr(0, 2000);
  std::size_t end = 0;
  for (int depth = 0; end < text.size(); ++end) {
    if (depth == 0 && has(",)>;", text.substr(end, 1))) break;
    depth += has("([", text.substr(end, 1)) ? 1 : has(")]", text.substr(end, 1)) ? -1 : 0;
  }
  scanner = Scanner(scanner.rest().substr(end));
  return text.substr(0, end);
}

/// The field grows by a degree, or by the root of a polynomial over its prime field.
void extend(Mention& field, std::string_view argument, const Variables& variables) {
  Scanner scanner(argument);
  if (const auto degree = take_known_number(scanner, variables); degree && scanner.at_end()) {
    field.order = power_text(field.order, *degree);
    return;
  }
  scanner = Scanner(argument);
  field.modulus = take_modulus(scanner, variables);
  const std::uint64_t base = to_number(field.order).value_or(0);
  if (scanner.at_end() && field.modulus->polynomial && base < order_limit && is_prime(base)) {
    field.order = power_text(field.order, field.modulus->polynomial->degree());
  } else {
    field = {.kind = Kind::unclear, .modulus = ModulusMention{ModulusKind::unreadable}};
  }
}

/// One after the order, in Sage's, galois's, GAP's or Magma's call.
void read_argument(std::string_view argument, Mention& field, const Variables& variables) {
  Scanner value(argument);
  const std::string_view key = take_identifier(value);
  const bool keyed = value.take("=") || value.take(":=");
  if (!keyed) value = Scanner(argument);
  if (keyed && is_among(key, "name names prefix impl proof repr compile verify display elem_cache"))
    return;
  if (Scanner name = value; !keyed && take_any(name, "' \"") && !take_identifier(name).empty() &&
                            take_any(name, "' \"") && name.at_end() && argument.size() < 10)
    return;
  const std::uint64_t order = to_number(field.order).value_or(0);
  if (!keyed && order < order_limit && is_prime(order)) return extend(field, argument, variables);
  if (has(lower_case(argument), "conway") || has(argument, "None")) return;
  field.modulus = take_modulus(value, variables);
  if (!value.at_end() || key == "primitive_element")
    field.modulus = ModulusMention{ModulusKind::unreadable};
}

/// After "GF(".
Mention take_field_call(Scanner& scanner, const Variables& variables) {
  Scanner first(take_argument(scanner));
  first.take("order=");
  const auto order = take_order_expression(first, variables);
  Mention field{order && first.at_end() ? Kind::field : Kind::unclear, order.value_or("")};
  for (int count = 0; count < 8 && scanner.take(","); ++count)
    read_argument(take_argument(scanner), field, variables);
  // The call goes on after a list, or on another line.
  if (!scanner.take(")") && !scanner.take("]")) field.modulus = {ModulusKind::unreadable};
  return field;
}

/// After MATLAB's "gf(G". Its default moduli are Conway's for these degrees only.
Mention take_matlab_call(Scanner& scanner, const Variables& variables) {
  const auto degree = scanner.take(",") ? take_known_number(scanner, variables) : 1;
  if (!degree) return {.kind = Kind::unclear, .modulus = ModulusMention{ModulusKind::unreadable}};
  Mention field{Kind::field, power_text("2", *degree)};
  if (*degree > 5 && *degree != 8) field.modulus = {ModulusKind::unreadable};
  if (scanner.take(",")) field.modulus = take_modulus(scanner, variables);
  return field;
}

/// After "ext<" or "AlgebraicExtension(".
Mention take_extension(Scanner& scanner, const Variables& variables) {
  bool doubtful = false;
  const bool nested = has_any(scanner.rest().substr(0, 20), "ext< Extension");
  auto field = nested ? std::nullopt : take_field_expression(scanner, variables, doubtful);
  if (!field) {
    const auto known = variables.fields.find(take_identifier(scanner));
    field = known == variables.fields.end() ? Mention{Kind::unclear} : known->second;
  }
  if (Scanner rest = scanner; rest.take(",") && !take_identifier(rest).empty() && rest.take("|")) {
    scanner = rest;
  } else {
    take_any(scanner, "| ,");
  }
  extend(*field, take_argument(scanner), variables);
  return *field;
}

/// "F_9", "GF9", "F_3^2" with its braces gone, "Z4", "Z/4Z". The identifier is taken already.
std::optional<Mention> take_symbol(std::string_view name, Scanner& scanner,
                                   const Variables& variables, bool& is_doubtful) {
  const std::string_view stem = name.substr(0, name.find_first_of("_0123456789"));
  const bool is_ring = is_among(stem, "Z ZZ");
  if (!is_ring && !is_among(stem, "F FF GF gf Fq")) return std::nullopt;
  const bool lowered = name.substr(stem.size()).starts_with('_');
  std::string_view index = name.substr(stem.size() + (lowered ? 1 : 0));
  if (index.empty() && !lowered && (is_ring ? !scanner.take("/") : !is_among(stem, "GF")))
    return std::nullopt;
  if (index.empty()) scanner.at_end();
  // The index runs on into the scanner, and may end in "Z" or "ZZ".
  Scanner rest(index.empty()
                   ? scanner.rest()
                   : std::string_view(index.data(), index.size() + scanner.rest().size()));
  const bool wrapped = rest.take("(");
  const bool numbered = !rest.rest().empty() && is_digit(rest.rest()[0]);
  if (!numbered && !(lowered && (rest.rest().starts_with('q') || rest.rest().starts_with('p'))))
    return std::nullopt;
  // "F_2^7" is a space. Markup leaves brackets around the order in "F_{2^7}".
  const auto order = wrapped ? take_order_expression(rest, variables) : std::nullopt;
  const auto base = wrapped ? std::nullopt : take_known_number(rest, variables);
  if (wrapped) rest.take(")");
  if (rest.rest().size() > scanner.rest().size()) return std::nullopt;  // as "F1a"
  scanner = rest;
  if (!order && !base) return Mention{Kind::unclear};
  is_doubtful = is_ring || (stem == "F" && !lowered);
  return Mention{is_ring ? Kind::ring : Kind::field, order ? *order : std::to_string(*base)};
}

std::optional<Mention> take_ring_call(std::string_view name, Scanner& scanner,
                                      const Variables& variables) {
  if (is_among(name, "GaloisRing GR") && scanner.take("(")) return Mention{Kind::ring};
  if (!is_among(name, "Integers IntegerRing Zmod ZmodnZ IntegerModRing ResidueClassRing ZZ"))
    return std::nullopt;
  if (!scanner.take("(") && !scanner.take("mod"))
    return name == "ZZ" && !scanner.take("/") ? std::optional(Mention{Kind::hint}) : std::nullopt;
  scanner.take("ulo");
  if (scanner.take(")")) return Mention{Kind::hint};
  const auto order = take_order_expression(scanner, variables);
  return order ? Mention{Kind::ring, *order} : Mention{Kind::unclear};
}

std::optional<Mention> take_plain_field(Scanner& scanner, const Variables& variables,
                                        bool& is_doubtful) {
  const std::string_view name = take_identifier(scanner);
  if (is_among(name, "QQ Rationals RationalField") || (name == "Rational" && scanner.take("Field")))
    return Mention{Kind::field, "Q"};
  if (is_among(name, "ext ExtensionField AlgebraicExtension FieldExtension") &&
      take_any(scanner, "< ("))
    return take_extension(scanner, variables);
  Scanner call = scanner;
  if (is_among(name, "GF gf Gf FiniteField GaloisField Z") && take_any(call, "( [")) {
    Scanner first = call;
    const bool has_order = take_known_number(first, variables).has_value();
    if (call.at_end() || (name == "Z" && !has_order)) return std::nullopt;  // a matrix follows
    if (name == "gf" && !has_order) take_argument(call);
    scanner = call;
    return name == "gf" && !has_order ? take_matlab_call(scanner, variables)
                                      : take_field_call(scanner, variables);
  }
  call = scanner;
  auto ring = take_ring_call(name, call, variables);
  if (ring) scanner = call;
  return ring ? ring : take_symbol(name, scanner, variables, is_doubtful);
}

}  // namespace

std::string_view take_identifier(Scanner& scanner) {
  if (scanner.at_end() || !is_letter(scanner.rest()[0])) return {};
  const std::string_view rest = scanner.rest();
  std::size_t length = 1;
  while (length < rest.size() &&
         (is_letter(rest[length]) || is_digit(rest[length]) || rest[length] == '_'))
    ++length;
  scanner = Scanner(rest.substr(length));
  return rest.substr(0, length);
}

std::optional<std::string> take_order_expression(Scanner& scanner, const Variables& variables) {
  const auto base = take_known_number(scanner, variables);
  Scanner rest = scanner;
  const bool raised = rest.take_power_sign();
  const bool wrapped = raised && rest.take("(");
  const auto exponent = raised ? take_known_number(rest, variables) : 1;
  if (!base || !exponent || (wrapped && !rest.take(")"))) return std::nullopt;
  if (raised) scanner = rest;
  return raised ? power_text(std::to_string(*base), *exponent) : std::to_string(*base);
}

ModulusMention take_modulus(Scanner& scanner, const Variables& variables) {
  ModulusMention modulus{ModulusKind::stated};
  Scanner rest = scanner;
  const bool quoted = take_any(rest, "' \"");
  modulus.polynomial = take_polynomial(rest);
  if (Scanner name = rest; !modulus.polynomial) {
    const auto known = variables.polynomials.find(take_identifier(name));
    if (known != variables.polynomials.end())
      std::tie(modulus.polynomial, rest) = std::pair(known->second, name);
  }
  if (!modulus.polynomial) {
    const int base = take_any(rest, "0x 0X") ? 16 : rest.take("0b") ? 2 : 10;
    const std::string_view text = rest.rest();
    const char* end =
        std::from_chars(text.data(), text.data() + text.size(), modulus.digits, base).ptr;
    rest = Scanner(text.substr(static_cast<std::size_t>(end - text.data())));
    // A list of coefficients could start at either end, and "1 + x^3 + y" is not the number 1.
    if (Scanner more = rest; modulus.digits < 7 || take_any(more, "+ * ^ . 0 1"))
      return {ModulusKind::unreadable};
  }
  if (quoted) take_any(rest, "' \"");
  scanner = rest;
  return modulus;
}

std::optional<Mention> take_field_expression(Scanner& scanner, const Variables& variables,
                                             bool& is_doubtful) {
  Scanner rest = scanner;
  auto field = take_plain_field(rest, variables, is_doubtful);
  if (!field) return std::nullopt;
  scanner = rest;
  if (rest.take("+") && has_any(rest.rest().substr(0, 5), "uF vF uZ uGF u*F"))
    return Mention{Kind::ring};
  rest = scanner;
  const bool adjoined = rest.take("[") && !take_identifier(rest).empty() && rest.take("]");
  if (adjoined ? rest.take("/") && take_any(rest, "( <") : (rest = scanner).take(".extension(")) {
    if (field->kind == Kind::ring) field->kind = Kind::field;  // if it is prime, as extend() asks
    extend(*field, take_argument(scanner = rest), variables);
    is_doubtful = false;
  }
  return field;
}

}  // namespace codequiv::detail
