// Duals, sums and Schur products of invariant codes are invariant, and so is the span of complete
// classes of words.
#include "lib/invariants/steps/steps.hpp"

namespace codequiv::detail {
namespace {

Outcome members_from(std::size_t first, const CodeClosure& closure) {
  Indices counts = closure.conductors();
  for (const CodeClosure::Member& m : std::span(closure.members()).subspan(first))
    counts.insert(counts.end(), {m.small.code.dimension(), m.small.distinct_columns, m.hull});
  counts.push_back(closure.members().size());
  return {false, std::move(counts)};
}

}  // namespace

Outcome SeedClosure::take(Facts& facts) const {
  if (!facts.closure) facts.closure.emplace(*facts.context, *facts.codes->group, limits);
  const std::size_t before = facts.closure->members().size();
  facts.closure->add_seed(
      classes == 0 ? facts.code(source.code) : word_supply(facts, source).span_of(classes),
      source.side == WordSource::dual ? -facts.scalars : facts.scalars);
  return members_from(before, *facts.closure);
}

Outcome ExtendClosure::take(Facts& facts) const {
  facts.context->monitor->begin("derived codes");
  CodeClosure& closure = facts.closure.value();
  const std::size_t before = closure.members().size();
  members ? closure.combine(members->first, members->second) : closure.descend();
  return members_from(before, closure);
}

Outcome ProjectMembers::take(Facts& facts) const {
  const auto member = [&](std::size_t i) { return facts.closure.value().members()[i].small; };
  const auto is_member = [&](const DerivedCode& derived, std::size_t i) {
    return &SystematicForm::of(derived.code) == &SystematicForm::of(member(i).code);
  };
  if (std::ranges::equal(std::span(facts.derived).subspan(kept), members, is_member)) return {};
  std::vector<DerivedCode> list = std::exchange(facts.derived, {});
  std::erase_if(facts.projectors,
                [](const auto& p) { return p.code == Facts::Projected::derived; });
  for (std::size_t i = 0; i < kept; ++i) facts.add_derived(std::move(list[i]));
  for (const std::size_t i : members) facts.add_derived(member(i));
  return {true};
}

}  // namespace codequiv::detail
