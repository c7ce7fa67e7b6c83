#pragma once

#include "gi/reduce/solution.hpp"
#include "lib/maps/reductions/summands.hpp"
#include "lib/solve/search/schedules.hpp"

namespace codequiv::detail {

/// What is wanted of some codes.
struct Goal {
  const Schedule* form = nullptr;  ///< Whose canonical labelling. Without one it may be any.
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

/// Runs a step of a search, adds its account to the reason for any stop, and at last its report.
template <class Step, class Account, class Report>
auto accounted(Step step, Account account, Report report) {
  try {
    auto result = step();
    report();
    return result;
  } catch (const Stopped& stop) {
    report();
    throw Stopped(stop.what() + ("; " + account()));
  } catch (const std::bad_alloc&) {
    throw Stopped("memory ran out; " + account());
  }
}

}  // namespace codequiv::detail
