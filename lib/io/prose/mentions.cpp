// Walks through a text word by word, and weighs each mention by what stands around it.
#include "lib/io/prose/mentions.hpp"

#include "field/arithmetic/integers.hpp"
#include "lib/io/prose/words.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t context_length = 200;  // of the line on either side: so the time is linear
constexpr std::size_t most_variables = 1000;

/// Appends the command at this backslash as a word, unless it only sets a font or a size. Returns
/// the place of its last character.
std::size_t take_tex_command(std::string_view text, std::size_t at, std::string& plain) {
  std::size_t end = at + 1;
  while (end < text.size() && is_letter(text[end])) ++end;
  const std::string_view name = text.substr(at + 1, end - at - 1);
  if (!name.starts_with("math") && !name.starts_with("text") &&
      !is_among(name, "rm bf Bbb bb operatorname left right"))
    (plain += is_among(name, "alpha omega beta zeta theta") ? "" : " ") += name;
  return name.empty() && text.substr(end).starts_with(',') ? end : end - 1;
}

/// Without TeX's and Markdown's marks. Braces after '_' or '^' become round brackets if they hold
/// more than a number.
std::string without_markup(std::string_view text) {
  std::string plain;
  std::string closers;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\\') {
      at = take_tex_command(text, at, plain);
    } else if (c == '{') {
      const std::string_view inside = text.substr(at + 1, text.substr(at + 1, 20).find('}'));
      const bool kept = plain.ends_with('_') && has(inside.substr(0, 20), "^");
      closers += kept ? ')' : '\0';
      if (kept) plain += '(';
    } else if (c == '}' && !closers.empty()) {
      if (closers.back() != 0) plain += closers.back();
      closers.pop_back();
    } else if (c != '`' && (c != '$' || text.substr(at).starts_with("$.1"))) {
      plain += c == '$' ? 'F' : c;
    }
  }
  return plain;
}

template <class Map, class Value>
void assign(Map& map, std::string_view name, Value value) {
  if (map.size() < most_variables || map.contains(name))
    map.insert_or_assign(std::string(name), std::move(value));
}

class MentionFinder {
 public:
  MentionFinder(std::string_view text, std::size_t line, bool is_comment, Variables& variables)
      : text_(without_markup(text)),
        lower_(lower_case(text_)),
        line_(line),
        is_comment_(is_comment),
        variables_(variables) {}

  std::vector<Mention> find() && {
    while (at_ < text_.size()) {
      const std::size_t end = starts_token() ? read_token() : at_ + 1;
      for (; at_ < end; ++at_) {
        if (text_[at_] == '\n') end_line();
        if (text_[at_] == '\n' || text_[at_] == ';') target_ = {};
      }
    }
    end_line();
    return std::move(found_);
  }

 private:
  using Kind = Mention::Kind;

  /// Whatever is said of the field and is not understood forbids the default.
  void end_line() {
    if (!cue_.empty())
      found_.push_back({.kind = Kind::hint, .words = std::string(cue_), .line = line_});
    cue_ = {};
    ++line_;
  }

  void read_cue(std::string_view word) {
    if (!is_among(word, "over field gf alphabet") || line_of_field_ == line_ ||
        has_any(whole_line(), "channel noise"))
      return;
    cue_ = from(text_).substr(0, from(text_).substr(0, 32).find('\n')).substr(0, 32);
  }

  bool starts_token() const {
    const auto inner = [](char c) { return is_letter(c) || is_digit(c); };
    const char c = text_[at_];
    return (inner(c) || c == '\xce' || c == '\xcf' || c == '_') &&
           (at_ == 0 || !(inner(text_[at_ - 1]) || text_[at_ - 1] == '^'));
  }

  std::string_view from(const std::string& text) const {
    return std::string_view(text).substr(at_);
  }
  std::size_t end_of(const Scanner& scanner) const { return text_.size() - scanner.rest().size(); }

  /// In lower case, on this line.
  std::string_view before() const {
    const std::size_t start = at_ - std::min(at_, context_length);
    const std::string_view text = std::string_view(lower_).substr(start, at_ - start);
    return trim(text.substr(text.rfind('\n') + 1));
  }
  std::string_view whole_line() const {
    const std::string_view rest = from(lower_).substr(0, context_length);
    const char* const start = before().empty() ? rest.data() : before().data();
    return {start, rest.data() + std::min(rest.size(), rest.find('\n'))};
  }

  /// Returns where the next token may start.
  std::size_t read_token() {
    Scanner scanner(from(text_));
    bool doubtful = false;
    if (auto field = take_field_expression(scanner, variables_, doubtful);
        field && !is_assigned(Scanner(from(text_))))
      return add_expression(std::move(*field), doubtful, end_of(scanner));
    if (auto polynomial = take_polynomial(scanner = Scanner(from(text_))))
      return add_polynomial(std::move(*polynomial), end_of(scanner));
    read_variable();
    if (auto phrase = take_field_phrase(scanner = Scanner(from(lower_)), whole_line(), variables_))
      return add(std::move(*phrase), end_of(scanner));
    return read_suffix();
  }

  /// After a name: "=", ":=", or either after the names of generators.
  static bool take_assignment(Scanner& scanner) {
    if (scanner.take(".<") || scanner.take("<")) {
      take_identifier(scanner);
      if (!scanner.take(">") && !scanner.take(",>")) return false;
    }
    return scanner.take(":=") || (scanner.take("=") && !scanner.take("="));
  }
  /// Whether this only looks like a field, and is a variable for one: "F4 := GF(4)".
  static bool is_assigned(Scanner scanner) {
    return !take_identifier(scanner).empty() && take_assignment(scanner);
  }

  void read_variable() {
    Scanner scanner(from(text_));
    const std::string_view name = take_identifier(scanner);
    if (Scanner value = scanner; !name.empty() && take_assignment(value)) {
      if (!before().ends_with(',') && !before().ends_with('(')) target_ = name;
      const auto number = value.take_number();
      variables_.numbers.erase(std::string(name));
      variables_.polynomials.erase(std::string(name));
      if (number && (value.at_end() || !has("+-*/^.", value.rest().substr(0, 1))))
        assign(variables_.numbers, name, *number);
      if (name == "order" && before() == ",") add_order_of_galois(scanner);
    } else if (const auto known = variables_.fields.find(name); known != variables_.fields.end()) {
      const bool argument = !before().empty() && has("(<,", before().substr(before().size() - 1));
      if (argument ? scanner.at_end() || has(",)|", scanner.rest().substr(0, 1))
                   : scanner.take("("))
        add(known->second, at_ + name.size());
    } else if (is_among(name, "quo quotient extension")) {
      add_quotient(scanner);
    }
  }

  /// "GF([[1, 2]], order=2^2)".
  void add_order_of_galois(Scanner scanner) {
    scanner.take("=");
    if (const auto order = take_order_expression(scanner, variables_))
      add({Kind::field, *order}, end_of(scanner));
  }

  /// "quo<P | x^2+1>", "R.quotient(f)", "K.extension(f, 'a')".
  void add_quotient(Scanner scanner) {
    if (!scanner.take("(") &&
        !(scanner.take("<") && !take_identifier(scanner).empty() && scanner.take("|")))
      return;
    Mention field{.kind = Kind::unclear, .modulus = take_modulus(scanner, variables_)};
    const auto& polynomial = field.modulus->polynomial;
    const auto prime = to_number(variables_.prime);
    if (const auto order = polynomial && prime ? checked_power(*prime, polynomial->degree()) : 0;
        order > 0U)
      field = {Kind::field, std::to_string(*order), field.modulus};
    add_expression(std::move(field), false, end_of(scanner));
  }

  /// The 3 of "[4, 2, 3]_3".
  std::size_t read_suffix() {
    Scanner scanner(from(text_));
    if (scanner.take("_") && (at_ == 0 || before().ends_with(']') || before().ends_with(')'))) {
      scanner.take("(");
      const auto order = take_order_expression(scanner, variables_);
      return add({.kind = order ? Kind::field : Kind::hint,
                  .order = order.value_or(""),
                  .in_passing = true},
                 end_of(scanner));
    }
    const std::string_view word = take_identifier(scanner = Scanner(from(lower_)));
    read_cue(word);
    return at_ + std::max<std::size_t>(word.size(), 1);
  }

  /// Whether the words around a field or ring say that the entries are in it.
  bool is_of_entries(std::size_t end) const {
    const std::string_view lead = before();
    const std::string_view rest = trim(std::string_view(lower_).substr(end, 20));
    for (const char* words : {"over", "field", "field:", "ring", "alphabet",
                              "alphabet:", "entries in", "elements of", "symbols from", "values"}) {
      if (lead.ends_with(words)) return true;
    }
    return rest.starts_with("code") || rest.starts_with("-code") || rest.starts_with("-linear") ||
           rest.starts_with("linear") ||
           (lead.empty() && trim(rest.substr(0, rest.find_first_of("\n:"))).empty());
  }

  std::size_t add_expression(Mention field, bool doubtful, std::size_t end) {
    const std::string_view lead = before();
    const bool in_call = lead.ends_with("galois.") ||
                         (!lead.empty() && !is_comment_ &&
                          has("=(<,*[", lead.substr(lead.size() - 1)) && has_any(lead, "= ( < *"));
    field.in_program = in_call;
    if (lead == "z =" && from(text_).starts_with("Z(") && field.kind == Kind::field)
      field.kind = Kind::display;
    if (field.kind == Kind::field && in_call && !field.modulus)
      field.modulus = {ModulusMention::Kind::omitted};
    if (!target_.empty() &&
        (lead.ends_with('=') || lead.ends_with("galois.") || lead.ends_with('.')))
      assign(variables_.fields, target_, field);
    if (const auto order = to_number(field.order); order && order < order_limit && is_prime(*order))
      variables_.prime = field.order;
    // Coefficients are not entries.
    if (lead.ends_with("polynomialring(") || lead.ends_with("polygen(") ||
        lead.ends_with("indeterminate(") || from(text_).substr(end - at_).starts_with('['))
      field.kind = Kind::hint;
    if (std::string_view(lower_).substr(end).starts_with("-linear") &&
        has(whole_line(), " over ") && !has(whole_line(), "over " + lower_.substr(at_, end - at_)))
      add({Kind::additive}, end);
    if ((doubtful || is_comment_) && !is_of_entries(end) && !field.modulus) field.kind = Kind::hint;
    return add(std::move(field), end);
  }

  std::size_t add_polynomial(WrittenPolynomial polynomial, std::size_t end) {
    using Modulus = ModulusMention::Kind;
    if (!target_.empty() && before().ends_with('='))
      assign(variables_.polynomials, target_, polynomial);
    if (has_any(before(), "generator check goppa enumerator g(x) h(x)") && !polynomial.is_relation)
      return end;
    const Modulus kind = polynomial.is_relation ? Modulus::stated : Modulus::possible;
    return add({.kind = Kind::modulus, .modulus = ModulusMention{kind, std::move(polynomial)}},
               end);
  }

  std::size_t add(Mention mention, std::size_t end) {
    cue_ = {};
    line_of_field_ = line_;
    if (mention.kind == Kind::hint && mention.order == "2") return end;
    // Such a heading speaks of two alphabets.
    if ((mention.kind == Kind::field || mention.kind == Kind::ring) && !mention.in_program &&
        !mention.in_passing && has_any(whole_line(), "subfield trace roots zeros image"))
      mention.kind = Kind::unclear;
    mention.words = text_.substr(at_, std::min(end - at_, context_length));
    mention.line = line_;
    found_.push_back(std::move(mention));
    return std::max(end, at_ + 1);
  }

  const std::string text_;
  const std::string lower_;
  std::size_t line_;
  bool is_comment_;
  Variables& variables_;
  std::size_t at_ = 0;
  std::string_view target_;  // of the assignment that is being read
  std::string_view cue_;     // words on this line that announce a field, while none has come
  std::size_t line_of_field_ = SIZE_MAX;
  std::vector<Mention> found_;
};

}  // namespace

std::vector<Mention> mentions_in(std::string_view text, std::size_t line, bool is_comment,
                                 Variables& variables) {
  if (std::ranges::none_of(text, [](char c) { return is_letter(c) || c == '_' || c == '^'; }))
    return {};
  return MentionFinder(text, line, is_comment, variables).find();
}

}  // namespace codequiv::detail
