// Every strategy of the library, as lists. A new method is a file, and a line in schedules.cpp.
#pragma once

#include "gi/reduce/solution.hpp"
#include "lib/invariants/refiners/refiner.hpp"
#include "lib/solve/short_cuts/short_cut.hpp"

namespace codequiv::detail {

class CodeSearch;

struct Schedule {
  /// In the order in which they build and split.
  std::vector<MakeRefiner> refiners;
  /// The rule by which the search takes its turns, so that its labelling is canonical.
  gi::Solution (*label)(CodeSearch& search, const gi::Request& request);
};

/// That of a version of canonical form. Any but 2 and 3 throws std::invalid_argument.
const Schedule& schedule_of_form(unsigned form);
/// The one with every method, which also serves to decide a pair and to find a group.
const Schedule& fullest_schedule();

/// The one for codes under this group: that of the form, or else the fullest. Qubits have only one.
const Schedule& schedule_for(const MapGroup& group, const Schedule* form = nullptr);

/// When in the decision of a pair a short cut is tried.
enum class Moment { before_elimination, after_images, in_each_turn };
std::vector<std::unique_ptr<ShortCut>> short_cuts(Moment moment);

}  // namespace codequiv::detail
