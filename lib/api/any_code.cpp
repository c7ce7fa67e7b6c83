#include <algorithm>

#include <codequiv/any_code.hpp>

#include "lib/base/call.hpp"

namespace codequiv {
namespace {

void require_one_kind(const AnyCode& a, const AnyCode& b) {
  if (a.rows.index() != b.rows.index())
    throw std::invalid_argument(std::string("one is ") + a.kind_text() + ", and the other " +
                                b.kind_text());
  if (a.rational_checks != b.rational_checks)
    throw std::invalid_argument("over Q, give both codes by generators or both by parity checks");
  if (const auto* codes = a.as<AnyCode::Linear>();
      codes != nullptr && codes->size() != b.as<AnyCode::Linear>()->size())
    throw std::invalid_argument("the two sides join different numbers of codes");
}

std::vector<Code> take_spans(AnyCode& code, const detail::Deadline& deadline) {
  std::vector<Code> codes;
  for (Presentation& rows : std::get<AnyCode::Linear>(code.rows))
    codes.emplace_back(std::move(rows), deadline.remaining());
  return codes;
}

}  // namespace

AnyCode AnyCode::take_from(CodeRecord& record, bool parity_check) {
  if (record.stabiliser) return {*record.stabiliser};
  if (auto* rational = std::get_if<RationalMatrix>(&record.rows))
    return {std::move(*rational), parity_check};
  return of(std::move(std::get<Presentation>(record.rows)));
}

AnyCode AnyCode::of(Presentation linear) {
  return {Linear(std::move_iterator(&linear), std::move_iterator(&linear + 1))};
}

Field AnyCode::field() const {
  return as<Linear>() != nullptr ? as<Linear>()->at(0).matrix.field() : Field();
}

std::size_t AnyCode::length() const {
  if (const auto* codes = as<Linear>()) return codes->at(0).matrix.columns();
  if (const auto* rational = as<RationalMatrix>()) return rational->columns();
  return as<StabiliserCode>()->qubits();
}

const char* AnyCode::kind_text() const {
  if (as<Linear>() != nullptr) return "a linear code over a finite field";
  return as<RationalMatrix>() != nullptr ? "a code over Q" : "a stabiliser code";
}

EquivalenceResult decide_equivalence(AnyCode a, AnyCode b, const Options& options) {
  require_one_kind(a, b);
  if (auto* codes = std::get_if<AnyCode::Linear>(&a.rows))
    return decide_given(std::move(*codes), std::move(std::get<AnyCode::Linear>(b.rows)), options);
  if (const auto* rational = a.as<RationalMatrix>())
    return decide_equivalence(*rational, *b.as<RationalMatrix>(), options);
  return decide_equivalence(*a.as<StabiliserCode>(), *b.as<StabiliserCode>(), options);
}

bool verify_map(const AnyCode& a, const AnyCode& b, const Map& map, const Options& options) {
  require_one_kind(a, b);
  const auto carries = [&, deadline = detail::Deadline(options)](const auto& from, const auto& to) {
    return verify_map(from, to, map, deadline.remaining());
  };
  if (const auto* rows = a.as<RationalMatrix>()) return carries(*rows, *b.as<RationalMatrix>());
  if (const auto* rows = a.as<StabiliserCode>()) return carries(*rows, *b.as<StabiliserCode>());
  if (a.as<AnyCode::Linear>()->empty()) throw std::invalid_argument("no code was given");
  return std::ranges::equal(*a.as<AnyCode::Linear>(), *b.as<AnyCode::Linear>(), carries);
}

AutomorphismGroup automorphism_group(AnyCode code, const Options& options) {
  if (const auto* rows = code.as<RationalMatrix>()) return automorphism_group(*rows, options);
  if (const auto* rows = code.as<StabiliserCode>()) return automorphism_group(*rows, options);
  const detail::Deadline deadline(options);
  const std::vector<Code> codes = take_spans(code, deadline);
  return automorphism_group(codes, deadline.remaining());
}

CanonicalForm canonical_form(AnyCode code, const Options& options) {
  if (const auto* rows = code.as<StabiliserCode>()) return canonical_form(*rows, options);
  if (code.as<RationalMatrix>() != nullptr)
    throw std::invalid_argument("a code over a finite field is expected");
  const detail::Deadline deadline(options);
  const std::vector<Code> codes = take_spans(code, deadline);
  return canonical_form(codes, deadline.remaining());
}

const char* why_method_is_ignored(const AnyCode& code, const Options& options) {
  // The reference runs, or is refused.
  if (options.method == Method::automatic || options.method == Method::shortening) return nullptr;
  if (options.group == Group::clifford ||
      (options.group != Group::permutation && code.field().order() > 2))
    return "only permutations leave a choice of inner product";
  if (options.method == Method::hermitian && code.field().degree() == 1)
    return "this field has no product but the Euclidean one";
  return nullptr;
}

}  // namespace codequiv
