#pragma once

#include <cstdint>
#include <optional>

namespace codequiv::detail {

/// Which sets to draw from two equivalent random codes, so that a set of one and its image in the
/// other are met soonest. Among N sets that takes about sqrt(N) from each code.
struct SetPlan {
  enum class Source {
    words,   ///< The supports of light words.
    checks,  ///< The same in the dual.
    any,     ///< Any sets, where the field is too large to have light words.
  };
  Source source;
  std::size_t size;  ///< Of a set.
  double cost;       ///< The cycles until they meet, for both codes together.
  double step_cost;  ///< Of one step of a walk, with the products that it leads to.
};

/// The cheapest, among the sets whose ScalarFreeProduct tells coordinates apart. None if there are
/// no such sets.
std::optional<SetPlan> plan_sets(std::uint64_t order, std::size_t length, std::size_t dimension);

}  // namespace codequiv::detail
