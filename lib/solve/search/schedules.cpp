#include "lib/solve/search/schedules.hpp"

#include "lib/solve/search/turns.hpp"

namespace codequiv::detail {

const Schedule& schedule_of_form(unsigned form) {
  // Stored hashes rest on these lists, and on all that their refiners and rules do.
  static const Schedule form_2{
      {projectors_sparing_an_anchor, light_words, cross_ratios, incidence},
      label_by_paths,
  };
  static const Schedule form_3{
      {projectors, reed_solomon_points, switching_classes, cluster_words, light_words_by_promise,
       cross_ratios, derived_codes, coset_tables, local_words, incidence, relation_splits,
       common_neighbours, short_cycles},
      label_by_orbits,
  };
  if (form != 2 && form != 3)
    throw std::invalid_argument("the canonical forms are 2 and 3, not " + std::to_string(form));
  return form == 2 ? form_2 : form_3;
}

const Schedule& fullest_schedule() { return schedule_of_form(3); }

const Schedule& schedule_for(const MapGroup& group, const Schedule* form) {
  // Stored hashes rest on this list too.
  static const Schedule on_qubits{
      {projectors, support_code, pauli_clusters, light_paulis, letter_incidence, qubit_anchors,
       short_cycles},
      label_by_orbits,
  };
  return group.width() == 2 ? on_qubits : form != nullptr ? *form : fullest_schedule();
}

std::vector<std::unique_ptr<ShortCut>> short_cuts(Moment moment) {
  constexpr std::array list{
      std::pair(Moment::before_elimination, &given_rows),
      std::pair(Moment::after_images, &guessed_rows),
      std::pair(Moment::after_images, &guessed_coordinates),
      std::pair(Moment::in_each_turn, &one_word),
      std::pair(Moment::in_each_turn, &samples),
  };
  std::vector<std::unique_ptr<ShortCut>> chosen;
  for (const auto& [when, make] : list) {
    if (when == moment) chosen.push_back(make());
  }
  return chosen;
}

}  // namespace codequiv::detail
