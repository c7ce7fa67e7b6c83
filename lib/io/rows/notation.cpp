#include "lib/io/rows/notation.hpp"

#include "field/arithmetic/modulus.hpp"
#include "field/arithmetic/quotients.hpp"
#include "lib/io/prose/words.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t longest_entry = 4096;

[[noreturn]] void fail(const std::string& cause) { throw std::invalid_argument(cause); }

[[noreturn]] void fail_syntax() { fail("is not a whole number, nor a power such as w^2"); }

/// Not any word: "NA" and a letter O for a zero must not become elements.
bool names_generator(std::string_view name, unsigned degree) {
  return (name.size() == 1 && is_letter(name[0]) && !has("oOlI", name)) || name.ends_with(".1") ||
         name == "z" + std::to_string(degree) || name == "alpha" || name == "omega" ||
         name == "α" || name == "ω";
}

}  // namespace

bool has_conway_modulus(const Field& field) {
  return field.degree() == 1 ||
         (field.order() <= conway_limit &&
          field.modulus() == default_modulus(field.characteristic(), field.degree()));
}

Notation::Notation(const Domain& domain)
    : field_(domain.lift != 0 ? Field((1ULL << 61) - 1) : domain.field.value()),
      stated_(domain.stated),
      of_shifts_(domain.lift != 0),
      subfield_(domain.subfield),
      bound_(of_shifts_         ? 1ULL << 60
             : domain.is_source ? field_.characteristic()
                                : field_.order()),
      negative_bound_(of_shifts_ ? 2
                      : stated_  ? bound_
                                 : 1) {}

void Notation::refuse(bool negative, std::uint64_t magnitude) const {
  if (of_shifts_) fail("is neither a shift nor -1, for a zero block");
  if (!stated_ && negative) {
    fail(
        "is not 0 or 1, and no field is stated. If the entries are the shifts of circulant blocks, "
        "pass --lift with their size. If they are elements, and not exponents, pass --field");
  }
  if (!stated_) {
    fail(
        "is not 0 or 1, and no field is stated: pass --field if the entries are its elements, or "
        "--lift if they are the shifts of circulant blocks");
  }
  if (magnitude >= field_.order()) refuse_element();
  fail("is ambiguous: Magma, GAP and Sage read it modulo " + std::to_string(bound_) +
       ". Write it as a power of the generator");
}

void Notation::refuse_element() const {
  if (stated_) fail("is outside " + field_.name());
  fail(
      "is not 0 or 1, and no field is stated: pass --field, or begin a file of text with a line "
      "such as '# field 4'");
}

Element Notation::parse(std::string_view word) {
  if (const auto value = to_number(word); value && (word[0] != '0' || word.size() == 1))
    return integer(false, *value);
  if (word.starts_with('['))
    fail(
        "opens a bracket among bare rows. If the matrix is the one in brackets, pass --format "
        "printout");
  if (word.size() > longest_entry) fail("is longer than 4,096 characters");
  std::string key(word);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  if (known_.size() == 1 << 16) known_.clear();
  const Element value = parse_unusual(word);
  known_.emplace(std::move(key), value);
  return value;
}

Element Notation::parse_unusual(std::string_view word) {
  if (word.starts_with("np.") && word.ends_with(')')) {  // np.int64(1)
    word.remove_prefix(word.find('(') + 1);
    word.remove_suffix(1);
  }
  if (word.empty()) fail_syntax();
  const std::string lower = lower_case(word);
  if (of_shifts_ && is_among(word, "- -- ∞")) return integer(true, 1);
  if (of_shifts_ && (word == "." || is_letter(word[0]))) refuse(false, 0);
  if (word == "." || lower == "false" || lower == "true") return lower == "true" ? 1 : 0;
  const bool negative = word.starts_with('-');
  const std::string_view digits = word.substr(negative || word.starts_with('+') ? 1 : 0);
  if (digits.size() > 1 && digits[0] == '0' && is_digit(digits[1]))
    fail(
        "has a leading zero. Digits may be packed only below order 10, and only as one unbroken "
        "row");
  if (const auto value = to_whole_number(digits)) return integer(negative, *value);
  if (of_shifts_ || word.find_first_not_of("0123456789+-*^. ") == std::string_view::npos)
    fail_syntax();

  Scanner scanner(word);
  Element sum = 0;
  for (bool first = true; !scanner.at_end(); first = false) {
    const bool minus = scanner.take("-");
    if (!minus && !scanner.take("+") && !first) fail_syntax();
    const Element term = take_term(scanner);
    sum = minus ? field_.subtract(sum, term) : field_.add(sum, term);
  }
  return sum;
}

Element Notation::take_term(Scanner& scanner) {
  const auto coefficient = scanner.take_number();
  if (coefficient >= field_.characteristic()) refuse_element();
  if (!coefficient) return take_factor(scanner);
  const bool times =
      scanner.take("*") || (!scanner.at_end() && !has("+-", scanner.rest().substr(0, 1)));
  return times ? field_.multiply(*coefficient, take_factor(scanner)) : *coefficient;
}

Element Notation::take_factor(Scanner& scanner) {
  const Element base = take_generator(scanner);
  if (!scanner.take_power_sign()) return base;
  const bool inverse = scanner.take("-");
  const auto exponent = scanner.take_number();
  if (!exponent || *exponent == UINT64_MAX || base == 0) fail_syntax();
  return field_.power(inverse ? field_.inverse(base) : base, *exponent);
}

Element Notation::take_generator(Scanner& scanner) {
  if (scanner.take("Z(")) {
    const auto subfield = take_order(scanner);
    if (!subfield || !scanner.take(")")) fail_syntax();
    return gap_generator(*subfield);
  }
  if (scanner.take("ZmodpZObj(")) {
    const auto value = scanner.take_number();
    const auto prime = scanner.take(",") ? scanner.take_number() : std::nullopt;
    if (!value || !prime || !scanner.take(")")) fail_syntax();
    if (*prime != field_.characteristic() || *value >= *prime) refuse_element();
    return *value;
  }
  if (scanner.at_end()) fail_syntax();
  const std::string_view name = scanner.rest().substr(0, scanner.rest().find_first_of("^*+- "));
  if (!names_generator(name, field_.degree()) && !(name.size() == 2 && name[0] == 'z' && !stated_))
    fail_syntax();
  scanner.take(name);
  if (generator_.empty()) generator_ = name;
  if (name != generator_)
    fail("calls the generator " + quote(name) + ", but an earlier entry calls it " +
         quote(generator_));
  const auto subfield =
      name == "z" && subfield_ < order_limit ? as_prime_power(subfield_) : std::nullopt;
  return subfield ? gap_generator(*subfield) : root();
}

Element Notation::root() const {
  if (!stated_) refuse_element();
  if (field_.degree() == 1)
    fail("is not a whole number, and " + field_.name() + " has no generator to name");
  return field_.characteristic();
}

// Conway's polynomials are chosen so that this power of the root is the subfield's root.
Element Notation::gap_generator(PrimePower subfield) {
  if (subfield.prime != field_.characteristic() || field_.degree() % subfield.exponent != 0)
    refuse_element();
  if (field_.degree() == 1) return primitive_element(field_);
  if (!is_conway_) is_conway_ = has_conway_modulus(field_);
  if (!*is_conway_) {
    fail(
        "means a root of Conway's polynomial, which is known only up to order 2^20 and must then "
        "be the modulus; that is " +
        field_.modulus_text());
  }
  return field_.power(root(), (field_.order() - 1) /
                                  (checked_power(subfield.prime, subfield.exponent).value() - 1));
}

}  // namespace codequiv::detail
