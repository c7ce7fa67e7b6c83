#include "lib/io/rows/fields.hpp"

#include <utility>

#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

using Says = Mention::Kind;

constexpr const char* state_the_field =
    "pass --field, or put a line such as '# field 3' before the matrix";

bool is_subfield(const std::string& small, const std::string& large) {
  const auto power = [](const std::string& order) {
    const std::uint64_t value = to_number(order).value_or(0);
    return value < order_limit ? as_prime_power(value) : std::nullopt;
  };
  const auto a = power(small);
  const auto b = power(large);
  return a && b && a->prime == b->prime && b->exponent % a->exponent == 0;
}

}  // namespace

std::optional<std::string_view> directive(std::string_view comment, std::string_view keyword) {
  if (!comment.starts_with('#')) return std::nullopt;
  comment = trim(comment.substr(1));
  if (comment.empty() || (comment[0] | 32) != keyword[0]) return std::nullopt;
  if (lower_case(comment.substr(0, keyword.size())) != keyword) return std::nullopt;
  comment.remove_prefix(keyword.size());
  if (!comment.empty() && is_letter(comment[0])) return std::nullopt;
  comment = row_in(comment);
  if (comment.starts_with(':') || comment.starts_with('=')) comment.remove_prefix(1);
  return trim(comment);
}

std::optional<PrimePower> take_order(Scanner& scanner) {
  const auto base = scanner.take_number();
  const auto exponent = scanner.take_power_sign() || scanner.take(",") ? scanner.take_number() : 1;
  const auto order = base && exponent ? checked_power(*base, *exponent) : std::nullopt;
  return order ? as_prime_power(*order) : std::nullopt;
}

void Fields::note_comment(std::string_view comment, std::size_t line) {
  const auto field = directive(comment, "field");
  const auto modulus = directive(comment, "modulus");
  if (field) declare(std::string(*field), line);
  if (modulus) declare_modulus(std::string(*modulus), line);
  const std::size_t start = field || modulus ? comment.find('#', 1) : 0;
  if (start == std::string_view::npos) return;
  note(comment.substr(std::min(comment.size(), comment.find_first_not_of("#%/*& \t", start))), line,
       true);
}

void Fields::declare(std::string name, std::size_t line) {
  // Each declaration is a code's whole header, so it ends the modulus of an earlier one.
  if (std::exchange(modulus_is_used_, false)) declared_modulus_ = {};
  named_ = Mention{.kind = Says::field, .order = std::move(name), .line = line};
  is_firm_ = is_declared_ = true;
}

void Fields::declare_modulus(std::string modulus, std::size_t line) {
  if (declared_modulus_.line != 0)
    source_.fail_at(line, "a code has one modulus, which comes before its rows");
  if (modulus.empty()) source_.fail_at(line, "the modulus is missing");
  declared_modulus_ = {std::move(modulus), line};
  modulus_is_used_ = false;
}

bool Fields::note(std::string_view text, std::size_t line, bool is_comment) {
  bool names_field = false;
  for (Mention& mention : mentions_in(text, line, is_comment, variables_)) {
    names_field = names_field || mention.kind == Says::field;
    weigh(std::move(mention), is_comment);
  }
  return names_field;
}

void Fields::weigh(Mention mention, bool is_comment) {
  if (mention.modulus) moduli_.note(mention);
  if (mention.kind == Says::modulus && mention.modulus->kind == ModulusMention::Kind::possible)
    return;
  if (assumed_line_ != 0 && !is_declared_ && mention.order != "2" &&
      mention.kind != Says::additive) {
    source_.fail_at(mention.line,
                    quote(mention.words) + " puts in doubt that the matrix on line " +
                        std::to_string(assumed_line_) +
                        " is binary, and no field is stated before that: " + state_the_field);
  }
  if (mention.kind == Says::ring) ring_ = mention;
  if (mention.kind == Says::additive) additive_ = mention;
  if (mention.kind == Says::display) display_ = mention;
  if (mention.kind == Says::hint || mention.kind == Says::modulus || mention.kind == Says::additive)
    hint_ = mention;
  if (mention.kind == Says::field || mention.kind == Says::ring || mention.kind == Says::unclear) {
    const bool is_firm = !is_comment && !mention.in_passing;
    if (!is_declared_) name(std::move(mention), is_firm);
  }
}

/// The latest name holds, unless it is at odds with one that has as good a claim.
void Fields::name(Mention mention, bool is_firm) {
  if (named_ && named_->order == mention.order && named_->kind == mention.kind && !is_firm) return;
  const bool same_heading = named_ && named_->line == mention.line && !named_->in_program &&
                            named_->order != mention.order;
  // "GF(8), by x^3 + x + 1 over GF(2)".
  if (same_heading && hint_ && hint_->line == mention.line &&
      is_subfield(mention.order, named_->order))
    return;
  if (same_heading || (named_ && is_firm_ && !is_firm)) mention.kind = Says::unclear;
  is_firm_ = is_firm && mention.kind != Says::unclear;
  named_ = std::move(mention);
}

bool Fields::is_named() const { return named_ || display_ || given_.field || given_.rational; }

Domain Fields::resolve() {
  const bool is_given = given_.field || given_.rational;
  const bool by_file = named_ && (is_firm_ || !is_given);
  if (display_ &&
      (by_file ? !is_declared_ && !is_subfield(display_->order, named_->order) : !is_given))
    return resolve_as(display_->order, display_->line);
  if (by_file && named_->kind == Says::unclear) {
    refuse_additive();
    source_.fail_at(named_->line, quote(named_->words) +
                                      " leaves the field of the entries open: " + state_the_field);
  }
  if (by_file && named_->kind == Says::ring && !is_subfield(named_->order, named_->order)) {
    source_.fail_at(named_->line, quote(named_->words) +
                                      " is a ring and not a field, and codes over rings are not "
                                      "supported");
  }
  if (by_file) return resolve_as(named_->order, named_->line);
  if (is_given) return resolve_as(given_.rational ? "Q" : given_.field->name(), 0);
  if (declared_modulus_.line != 0)
    source_.fail_at(declared_modulus_.line, "a modulus needs a '# field' line or --field");
  if (hint_) {
    source_.fail_at(hint_->line, quote(hint_->words) +
                                     " puts in doubt that the code is binary, and no field is "
                                     "stated: " +
                                     state_the_field);
  }
  return finish({Field(), false});
}

Domain Fields::resolve_as(const std::string& name, std::size_t line) {
  if (name != "Q") return finish(with_modulus(parse(name, line)));
  if (declared_modulus_.line != 0) source_.fail_at(declared_modulus_.line, "Q has no modulus");
  return finish({});
}

Domain Fields::with_modulus(const Field& standard) {
  const bool is_given = given_.field && given_.field->order() == standard.order();
  const bool modulus_given = is_given && (given_.modulus_stated || *given_.field != standard);
  Moduli::Choice modulus = declared_modulus_;
  if (modulus.line == 0 && standard.degree() > 1) modulus = moduli_.choose(standard, modulus_given);
  if (modulus.line == 0)
    return {.field = is_given ? *given_.field : standard, .modulus_known = is_given};
  Field field = parse(standard.name(), modulus.line, modulus);
  if (modulus_given && *given_.field != field) {
    source_.fail_at(modulus.line, "two different moduli: the file has " + field.modulus_text() +
                                      ", but " + given_.field->modulus_text() +
                                      " was asked for. Leave out --modulus");
  }
  return {.field = field, .modulus_known = true};
}

void Fields::refuse_additive() const {
  if (!additive_) return;
  source_.fail_at(additive_->line, quote(additive_->words) +
                                       ": an additive code is not linear over the field of its "
                                       "entries, and is not supported");
}

/// Over a prime field the integers modulo p are that field, and an additive code is linear.
void Fields::refuse_other_alphabets(const Domain& domain) const {
  if (!domain.field || domain.field->degree() == 1) return;
  refuse_additive();
  if (ring_ && (ring_->order.empty() || to_number(ring_->order) == domain.field->order())) {
    source_.fail_at(ring_->line, ring_->order.empty()
                                     ? quote(ring_->words) + " is a ring and not a field"
                                     : "the integers modulo " + ring_->order + " are not a field");
  }
}

Domain Fields::finish(Domain domain) const {
  refuse_other_alphabets(domain);
  if (display_) domain.subfield = to_number(display_->order).value_or(0);
  domain.lift = given_.lift;
  domain.transposed = given_.transpose;
  if (!domain.field && domain.lift != 0) source_.fail_at(0, "--lift needs a finite field, not Q");
  return domain;
}

Domain Fields::resolve_finite() {
  Domain domain = resolve();
  if (!domain.field)
    source_.fail("a code over Q can be read only from rows of text or from a printout");
  return domain;
}

Domain Fields::resolve_order(std::uint64_t order, std::size_t line) {
  declare(std::to_string(order), line);
  Domain domain = resolve();
  if (domain.field->degree() > 1 && order > 4 && !given_.field) {
    source_.fail_at(line, "the file does not say which elements of " + domain.field->name() +
                              " its integers are. If their base-p digits are the coefficients, and "
                              "they are not exponents, pass --field " +
                              std::to_string(order) + ", with --modulus unless that is Conway's");
  }
  return domain;
}

void Fields::use(const Domain& domain, std::size_t line) {
  if (!domain.stated && assumed_line_ == 0) assumed_line_ = std::max<std::size_t>(line, 1);
  if (display_ && !named_) hint_ = display_;  // a later matrix without a z is no more binary
  if (!named_ || named_->kind != Says::ring) ring_.reset();
  additive_.reset();
  display_.reset();
  modulus_is_used_ = has_matrix_ = true;
  moduli_.pass_matrix();
  const bool is_open = domain.field && domain.field->degree() > 1 && declared_modulus_.line == 0;
  latest_ = is_open ? domain.field : std::nullopt;
}

void Fields::look_back(bool at_end) {
  if (at_end && declared_modulus_.line != 0 && !modulus_is_used_ && has_matrix_)
    source_.fail_at(declared_modulus_.line, "a code has one modulus, which comes before its rows");
  if (!latest_) return;
  const Field standard = parse(latest_->name(), 0);
  const bool has_own = *latest_ != standard || given_.modulus_stated;
  if (at_end) refuse_additive();
  if (has_own && !at_end) return;  // then each matrix has its modulus before it
  const Moduli::Choice late = moduli_.afterthought(standard, at_end, has_own);
  if (late.line != 0 && parse(standard.name(), late.line, late) != *latest_) {
    source_.fail_at(late.line,
                    "this modulus comes after a matrix that has none or another: move it before "
                    "the matrix that it is for");
  }
}

Field Fields::parse(const std::string& name, std::size_t line, const Moduli::Choice& modulus) {
  std::pair key(name, modulus.text);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  if (known_.size() == 64) known_.clear();
  source_.monitor().advance();
  try {
    const Field field = Field::parse(key.first, key.second);
    return known_.emplace(std::move(key), field).first->second;
  } catch (const std::invalid_argument& fault) {
    source_.fail_at(line, printable(fault.what()));
  }
}

}  // namespace codequiv::detail
