// It borrows each rule of a frozen form that it has no better one for.
#include "lib/solve/policies/live.hpp"

#include "lib/invariants/steps/support_code.hpp"
#include "lib/solve/policies/form_3.hpp"
#include "lib/solve/search/code_search.hpp"

namespace codequiv::detail::live {
namespace {

// Words and strings are priced by what today's algorithms expect to spend.

form_2::Reach reach(WordFinder& finder, Count effort, std::size_t goal) {
  finder.consider_sets(effort);
  const WordPlan plan = finder.plan(effort, goal);
  return {plan.weight, plan.cost, plan.way == WordPlan::Way::hyperplanes};
}

Count strings_price(PauliWords& finder, std::size_t weight) { return finder.ideal_cost(weight); }

/// Many more supports than qubits fill the space unless the code is algebraic.
Count supports_price(const Facts& facts) {
  const Count products = Count::binomial(facts.code(0).dimension() + 1, 2);
  return products > 17 * facts.length() ? never : products * facts.length() * 4 + (1 << 18);
}

/// Evaluation points leave the squares nothing to tell.
std::optional<Step> next_square(const Summary& summary) {
  return summary.all_determined() ? std::nullopt : form_2::next_square(summary);
}

Policies make_policies() {
  Policies live = form_3::policies();
  live.is_canonical = false;
  live.linear.label = live.on_qubits.label = label_by_luck;
  live.linear.at_root = {next_square};
  live.linear.in_turns = {
      form_3::switching_classes(),
      form_3::clusters(),
      form_2::light_words(form_3::word_terms, reach),
      form_2::cross_ratios(),
      form_3::derived_codes(),
      form_3::coset_table,
      form_3::local_words(),
      form_3::common_neighbours(),
  };
  live.on_qubits.in_turns = {
      once(ProjectSupports{}, supports_price),
      form_3::string_clusters,
      form_3::light_strings(strings_price),
  };
  return live;
}

}  // namespace

const Policies& policies() {
  static const Policies live = make_policies();
  return live;
}

std::vector<ShortCut> short_cuts(Moment moment) {
  if (moment == Moment::before_elimination) return {given_rows()};
  if (moment == Moment::after_images) return {guessed_rows(), guessed_coordinates()};
  return {one_word(), samples()};
}

}  // namespace codequiv::detail::live
