#pragma once

#include "gi/reduce/solution.hpp"
#include "lib/parts/summands.hpp"

namespace codequiv::detail {

/// What is wanted of some codes.
struct Goal {
  bool canonical = false;  ///< Otherwise the labelling may be any.
  bool generators = false;
};

/// Folds repeated columns, splits direct sums, and searches what is left. A spent budget throws
/// Stopped, which says what was tried.
gi::Solution solve(const Context& context, const ColouredCodes& whole, Goal goal);

/// A summand's solution and, if it is to be compared with others, its canonical form.
struct SolvedSummand {
  SolvedSummand(const Context& context, const Summand& summand, Goal goal, bool with_form);

  gi::Solution solution;  ///< On the coordinates of the whole.
  std::optional<Relabelled> form;
};

/// Runs a step of a search, and adds its account to the reason for any stop.
template <class Step, class Account>
auto accounted(Step step, Account account) {
  try {
    return step();
  } catch (const Stopped& stop) {
    throw Stopped(stop.what() + ("; " + account()));
  } catch (const std::bad_alloc&) {
    throw Stopped("memory ran out; " + account());
  }
}

}  // namespace codequiv::detail
