// Canonical form 3, and the parts of it that later policies take over. FROZEN: stored hashes rest
// on every number and comparison.
#pragma once

#include "lib/solve/policies/form_2.hpp"

namespace codequiv::detail::form_3 {

const Policies& policies();

/// Whether there is a relation, or a small derived code that tells many coordinates apart. Light
/// words are then mostly too many to be worth growing or sampling.
bool looks_algebraic(const Facts& facts);
form_2::WordTerms word_terms(const Summary& summary, const Code& source);

Rule switching_classes();
Rule clusters();
Rule derived_codes();
std::optional<Step> coset_table(const Summary& summary);
Rule local_words();
Rule common_neighbours();

// For qubits.

std::optional<Step> string_clusters(const Summary& summary);
/// By the price of all the strings up to a weight.
Rule light_strings(Count (*price)(PauliWords& finder, std::size_t weight));

}  // namespace codequiv::detail::form_3
