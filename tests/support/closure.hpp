#pragma once

#include "lib/invariants/derived/code_closure.hpp"

namespace testing_support {

/// The members after the first so many pairs have been combined.
inline std::vector<codequiv::detail::DerivedCode> closure_of(
    const codequiv::detail::Context& context, const codequiv::detail::MapGroup& group,
    const codequiv::Code& seed, std::size_t pairs) {
  codequiv::detail::CodeClosure closure(context, group, {400, 24});
  closure.add_seed(seed, group.scalars(context.field));
  for (std::size_t i = 0; i < closure.members().size(); ++i) {
    for (std::size_t j = 0; j <= i && pairs > 0; ++j, --pairs) closure.combine(i, j);
  }
  std::vector<codequiv::detail::DerivedCode> members;
  for (const auto& member : closure.members()) members.push_back(member.small);
  return members;
}

}  // namespace testing_support
