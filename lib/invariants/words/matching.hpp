// Syndrome matching: the two halves of a word's support have opposite syndromes. It serves codes of
// high rate, which have no second information set.
#pragma once

#include "lib/code/systematic_form.hpp"
#include "lib/invariants/words/word_pool.hpp"

namespace codequiv::detail {

/// Offers the pool every word that it would take.
void match_syndromes(const Context& context, const SystematicForm& form, WordPool& pool);

/// For the words of exactly this weight. Endless, if the table of halves would be too large.
Count cost_of_matching(std::uint64_t order, std::size_t length, std::size_t weight);

}  // namespace codequiv::detail
