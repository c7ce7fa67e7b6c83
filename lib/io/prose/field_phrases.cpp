// Fields, rings and moduli in words.
#include "lib/io/prose/mentions.hpp"
#include "lib/io/prose/words.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

using Said = Mention::Kind;

/// Takes words and marks that only link a name to its value.
void skip_links(Scanner& scanner, std::string_view words) {
  for (int count = 0; count < 8; ++count) {
    Scanner rest = scanner;
    if (!rest.take(":") && !rest.take("=") && !rest.take("\":") && !rest.take("':") &&
        !is_among(take_identifier(rest), words))
      return;
    scanner = rest;
  }
}

Mention in_passing(std::string order) {
  return {.kind = Said::field, .order = std::move(order), .in_passing = true};
}

std::optional<Mention> of_adjective(std::string_view word, Scanner& scanner) {
  if (word == "binary") return in_passing("2");
  if (word == "ternary") return in_passing("3");
  const bool negated = word == "non" && scanner.take("-") && scanner.take("binary");
  if (negated || (is_among(word, "q p") && scanner.take("-ary")) || word.starts_with("terna") ||
      word == "tern" || word.starts_with("quatern") ||
      (word.size() > 3 && word.starts_with("mod") && is_digit(word[3]) && word != "mod2") ||
      is_among(word, "nonbinary quinary senary septenary octonary qutrit qudit"))
    return Mention{Said::hint};
  return std::nullopt;
}

/// After "field": "of size 9", "in a of size 3^2", "with 9 elements", "= 9".
std::optional<Mention> of_field_size(Scanner& scanner, const Variables& variables) {
  if (Scanner rest = scanner; take_identifier(rest) == "in" && !take_identifier(rest).empty())
    scanner = rest;
  const std::string_view start = scanner.rest();
  skip_links(scanner, "of with is has size order cardinality q");
  const bool sized = has_any(start.substr(0, start.size() - scanner.rest().size()), "size order");
  scanner.take("\"");
  const auto order = take_order_expression(scanner, variables);
  if (order && sized) return Mention{Said::field, *order};
  if (order) return in_passing(*order);
  return sized ? std::optional(Mention{Said::hint}) : std::nullopt;
}

/// Whether the line only lists a code's parameters. Elsewhere q may be the order of a plane.
bool lists_parameters(std::string_view line) {
  for (Scanner scanner(line); !scanner.at_end();) {
    const std::string_view word = take_identifier(scanner);
    if (word.empty()) scanner = Scanner(scanner.rest().substr(1));
    if (word.size() > 1 && !names_number(word) &&
        !is_among(word,
                  "code codes linear with and over for the an parameters generator matrix name"))
      return false;
  }
  return true;
}

/// "q = 3", "p = 3", "characteristic 3", "mod 3".
std::optional<Mention> of_number(std::string_view word, Scanner& scanner, std::string_view line,
                                 const Variables& variables) {
  const std::size_t before = scanner.rest().size();
  skip_links(scanner, "is");
  if (word.size() == 1 && scanner.rest().size() == before && !lists_parameters(line))
    return std::nullopt;
  if (word == "mod" && scanner.take("(")) {  // MATLAB's mod(G, 3)
    const std::string_view call = scanner.rest().substr(0, 200);
    scanner = Scanner(scanner.rest().substr(call.substr(0, call.find(')')).rfind(',') + 1));
  }
  scanner.take("\"");
  const auto order = take_order_expression(scanner, variables);
  if (!order || (word.starts_with("mod") && has(line, "weight"))) return std::nullopt;
  if (word == "q" && lists_parameters(line)) return in_passing(*order);
  if (order == "2") return std::nullopt;
  Mention hint{Said::hint};
  if (word.starts_with("mod") && to_number(*order) > 7U)  // "GF(8) mod 13"
    hint.modulus = {ModulusMention::Kind::possible, std::nullopt, *to_number(*order)};
  return hint;
}

/// The polynomial may come a few words after those that announce it.
std::optional<Mention> of_modulus(std::string_view word, Scanner& scanner, std::string_view line,
                                  const Variables& variables) {
  const bool announced =
      is_among(word, "modulus irreducible_poly prim_poly primpoly primitivep") ||
      (is_among(word, "primitive irreducible defining field reduction reducing") &&
       scanner.take("poly"));
  const bool bare = is_among(word, "poly polynomial") && !has_any(line, "generator check");
  const bool linked = bare || is_among(word, "mod modulo") ||
                      (word == "root" && scanner.take("of")) ||
                      (word == "defined" && scanner.take("by"));
  if ((!announced && !linked) || has(line, "goppa")) return std::nullopt;
  Scanner rest = scanner;
  rest.take("nomial");
  if (Scanner name = rest;
      name.take_letter() && name.take("(") && name.take_letter() && name.take(")"))
    rest = name;
  rest.take("(x)");
  skip_links(rest, "is the polynomial");
  if (Scanner name = rest; name.take_letter() && name.take("(x)") && name.take("=")) rest = name;
  if (linked) rest.take("(");
  const ModulusMention modulus = take_modulus(rest, variables);
  if (bare && modulus.polynomial) return std::nullopt;  // which may be of anything
  if (!modulus.polynomial && !(bare && modulus.digits != 0) && (linked || has(line, "conway")))
    return std::nullopt;
  scanner = rest;
  return Mention{.kind = Said::modulus, .modulus = modulus};
}

std::optional<Mention> of_structure(std::string_view word, Scanner& scanner,
                                    const Variables& variables) {
  const std::string_view next = take_identifier(scanner);
  if ((word == "additive" && !is_among(next, "white gaussian noise group inverse character")) ||
      is_among(word, "additivecode quantumcode") ||
      (is_among(word, "stabilized stabilised") && next == "by"))
    return Mention{Said::additive};
  if (is_among(word, "galois chain") && next == "ring") return Mention{Said::ring};
  if (word == "integer" && next == "ring") return Mention{Said::hint};
  if (word != "integers" || !is_among(next, "mod modulo")) return std::nullopt;
  const auto order = take_order_expression(scanner, variables);
  return order ? Mention{Said::ring, *order} : Mention{Said::unclear};
}

}  // namespace

std::optional<Mention> take_field_phrase(Scanner& scanner, std::string_view line,
                                         const Variables& variables) {
  Scanner after = scanner;
  if (const auto order = after.take_number()) {
    if (!after.take("-ary")) return std::nullopt;
    scanner = after;
    return in_passing(std::to_string(*order));
  }
  const std::string_view word = take_identifier(after);
  std::optional<Mention> found;
  const auto attempt = [&](auto grammar) {
    Scanner rest = after;
    if (!found && (found = grammar(rest))) scanner = rest;
  };
  attempt([&](Scanner& rest) { return of_adjective(word, rest); });
  attempt([&](Scanner& rest) { return of_modulus(word, rest, line, variables); });
  attempt([&](Scanner& rest) { return of_structure(word, rest, variables); });
  if (is_among(word, "field alphabet field_size field_order fieldsize"))
    attempt([&](Scanner& rest) { return of_field_size(rest, variables); });
  if (is_among(word, "q p characteristic prime mod modulo"))
    attempt([&](Scanner& rest) { return of_number(word, rest, line, variables); });
  return found;
}

}  // namespace codequiv::detail
