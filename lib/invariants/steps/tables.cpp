// Each relation's own file says why it is invariant.
#include "lib/invariants/steps/steps.hpp"

namespace codequiv::detail {

bool MakeCosetTable::prepare(const Facts& facts, Count patience) const {
  const Count cosets = coset_count(is_derived ? facts.derived[code].code : facts.code(code));
  return patience == UINT64_MAX ||
         cosets * 2 * coset_bytes < facts.context->monitor->memory_limit();
}

Outcome MakeCosetTable::take(Facts& facts) const {
  facts.relations.push_back(coset_table(
      *facts.context, is_derived ? facts.derived[code].code : facts.code(code), most_combinations));
  return {true};
}

Outcome CountLocalWords::take(Facts& facts) const {
  std::erase_if(facts.relations, [](const auto& relation) {
    return relation->kind == Relation::Kind::words_through_base;
  });
  for (std::size_t i = 0; is_wanted && i < facts.of_code.size(); ++i)
    facts.relations.push_back(words_through_base(*facts.context, facts.code(i)));
  return {true};
}

}  // namespace codequiv::detail
