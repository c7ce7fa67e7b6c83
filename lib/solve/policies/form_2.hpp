// Canonical form 2, and the parts of it that later policies take over. FROZEN: stored hashes rest
// on every number and comparison.
#pragma once

#include "lib/invariants/steps/steps.hpp"
#include "lib/solve/policies/policy.hpp"

namespace codequiv::detail::form_2 {

/// It has no form for qubits.
const Policies& policies();

Count block_price(BlockShape shape);
Count matching_price(std::uint64_t order, std::size_t length, std::size_t weight);

/// How far an effort gets in a code's words, up to a goal.
struct Reach {
  std::size_t weight = 0;
  Count price = 0;
  bool minimal_only = false;
};
using FindReach = Reach (*)(WordFinder& finder, Count effort, std::size_t goal);
Reach reach(WordFinder& finder, Count effort, std::size_t goal);

/// What a source of words may spend and hold in one turn.
struct WordTerms {
  Count share;
  std::size_t greatest_capacity;
  std::size_t lone_capacity = 0;
  bool skips_weights = false;  ///< Those that the divisor of all weights rules out.
  ListWords::Large as_bits = {};
};
using FindTerms = WordTerms (*)(const Summary& summary, const Code& source);

/// Of the codes that are not shown without words. For each, the smallest come first.
std::vector<WordSource> word_sources(const Summary& summary);
/// One request for each source in each turn.
Rule light_words(FindTerms terms, FindReach reach);
Rule cross_ratios();

std::optional<Step> euclidean_projector(const Summary& summary);
std::optional<Step> all_words_of_tiny_codes(const Summary& summary);
std::optional<Step> next_square(const Summary& summary);

void add_projectors(const Summary& summary, Splitters& splitters);
void add_incidence(const Summary& summary, Splitters& splitters);
/// With the projectors, and with nothing else.
Count price_of_bare_node(const Summary& summary);

/// The children of a node are taken to be as many as the average cell has coordinates.
std::size_t children(CodeSearch& search, std::size_t coordinates);

}  // namespace codequiv::detail::form_2
