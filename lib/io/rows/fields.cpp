#include "lib/io/rows/fields.hpp"

#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t longest_statement = 2000;

/// "9", "3^2" or, within brackets, "3, 2".
std::optional<std::string> take_name(Scanner& scanner, bool in_brackets) {
  const auto base = scanner.take_number();
  if (!base) return std::nullopt;
  Scanner rest = scanner;
  const bool raised = rest.take_power_sign() || (in_brackets && rest.take(","));
  const auto exponent = raised ? rest.take_number() : std::nullopt;
  if (exponent) scanner = rest;
  return std::to_string(*base) + (exponent ? "^" + std::to_string(*exponent) : "");
}

/// Sage's "GF(9, modulus=x^2+1)", and Magma's "ext<GF(3) | x^2+1>" or "ext<GF(3) | 2>".
void take_modulus(std::string_view before, std::string_view after, FieldStatement& statement) {
  after = after.substr(0, std::min(after.find_first_of(";\n"), longest_statement));
  before = trim(before);
  if (before.ends_with("ext<") || before.ends_with("ext <")) {
    const std::string_view inside = after.substr(0, after.find('>'));
    const std::string_view modulus =
        trim(inside.substr(std::min(inside.find('|'), inside.size() - 1) + 1));
    const bool is_degree = to_number(modulus).has_value();
    Scanner degree(is_degree ? modulus : modulus.substr(modulus.find('^') + 1));
    statement.name += "^" + std::to_string(degree.take_number().value_or(1));
    if (!is_degree) statement.modulus = modulus;
  } else if (const std::size_t at = after.find("modulus"); at != std::string_view::npos) {
    Scanner scanner(after.substr(at + 7));
    scanner.take("=");
    statement.modulus = trim(scanner.rest().substr(0, scanner.rest().find_first_of(",)")));
    if (statement.modulus.empty()) statement.modulus = "?";
  }
}

/// The statement that starts at a word's first letter, if one does.
std::optional<FieldStatement> statement_at(std::string_view before, std::string_view text) {
  for (const char* name : {"Rational Field", "Rationals", "RationalField", "QQ"}) {
    if (text.starts_with(name)) return FieldStatement{"Q"};
  }
  Scanner scanner(text);
  const auto takes = [&](std::initializer_list<const char*> markers) {
    return std::ranges::any_of(markers, [&](const char* marker) { return scanner.take(marker); });
  };
  const bool ring = takes({"Integers(", "IntegerRing(", "Zmod(", "ZmodnZ(", "integers modulo"});
  const bool call = !ring && takes({"GF(", "FiniteField(", "GaloisField(", "Z("});
  const bool phrase =
      !ring && !call &&
      ((has(before.substr(before.size() - std::min<std::size_t>(before.size(), 20)), "ield") &&
        scanner.take("of size")) ||
       (before == ", " && scanner.take("order=")));
  const auto name = ring || call || phrase ? take_name(scanner, call) : std::nullopt;
  if (!name) return std::nullopt;
  FieldStatement statement{.name = *name, .is_ring = ring};
  if (call) take_modulus(before, scanner.rest(), statement);
  return statement;
}

}  // namespace

std::optional<FieldStatement> field_named_in(std::string_view text, std::size_t line) {
  for (std::size_t at = text.size(); at-- > 0;) {
    if (!is_letter(text[at]) || (at > 0 && is_letter(text[at - 1]))) continue;
    auto statement = statement_at(text.substr(0, at), text.substr(at));
    if (!statement) continue;
    statement->line = line + static_cast<std::size_t>(std::ranges::count(text.substr(0, at), '\n'));
    statement->modulus_line = statement->modulus.empty() ? 0 : statement->line;
    return statement;
  }
  return std::nullopt;
}

std::optional<PrimePower> take_order(Scanner& scanner) {
  const auto base = scanner.take_number();
  const auto exponent = scanner.take_power_sign() || scanner.take(",") ? scanner.take_number() : 1;
  const auto order = base && exponent ? checked_power(*base, *exponent) : std::nullopt;
  return order ? as_prime_power(*order) : std::nullopt;
}

Domain Fields::resolve(const FieldStatement& statement) {
  const auto& given = given_.field;
  const bool named = statement.line != 0;
  if (named ? statement.name == "Q" : given_.rational) {
    if (statement.modulus_line != 0) source_.fail_at(statement.modulus_line, "Q has no modulus");
    return {std::nullopt};
  }
  if (!named && statement.modulus_line == 0) return {given.value_or(Field()), given.has_value()};
  if (!named && !given)
    source_.fail_at(statement.modulus_line, "a modulus needs a '# field' line or --field");
  const Field field = parse(statement);
  if (statement.is_ring && field.degree() > 1)
    source_.fail_at(statement.line, "the integers modulo " + statement.name + " are not a field");
  if (!given || given->order() != field.order() || *given == field) return {field};
  if (statement.modulus_line == 0) return {given};
  // A caller who gave only an order has the default modulus.
  if (*given != parse({field.name(), statement.modulus_line})) {
    source_.fail_at(statement.modulus_line,
                    "two different moduli: the file has " + field.modulus_text() + ", but " +
                        given->modulus_text() + " was asked for. Leave out --modulus");
  }
  return {field};
}

Domain Fields::resolve_finite(const FieldStatement& statement) {
  Domain domain = resolve(statement);
  if (!domain.field)
    source_.fail("a code over Q can be read only from rows of text or from a printout");
  return domain;
}

Domain Fields::resolve_order(std::uint64_t order, std::size_t line) {
  Domain domain = resolve({std::to_string(order), line});
  if (domain.field->degree() > 1 && order > 4 && !given_.field) {
    source_.fail_at(
        line, "the file does not say which elements of " + domain.field->name() +
                  " its integers are: if their base-p digits are the coefficients, pass --field " +
                  std::to_string(order) + ", with --modulus unless that is Conway's");
  }
  return domain;
}

Field Fields::parse(const FieldStatement& statement) {
  std::pair key(statement.line == 0 ? given_.field->name() : statement.name, statement.modulus);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  if (known_.size() == 64) known_.clear();
  source_.monitor().advance();
  try {
    const Field field = Field::parse(key.first, key.second);
    return known_.emplace(std::move(key), field).first->second;
  } catch (const std::invalid_argument& fault) {
    const bool of_modulus = std::string_view(fault.what()).starts_with("the modulus");
    source_.fail_at(of_modulus ? statement.modulus_line : statement.line, printable(fault.what()));
  }
}

}  // namespace codequiv::detail
