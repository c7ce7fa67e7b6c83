#pragma once

#include "lib/code/systematic_form.hpp"
#include "lib/words/block.hpp"

namespace codequiv::detail {

/// The lightest words that random information sets have shown (Lee and Brickell). They are no
/// invariant of the code. The seed is fixed, and the threads do not matter.
class SampledWords {
 public:
  /// The context's monitor must outlive this.
  SampledWords(const Context& context, const Code& code);

  /// Goes on until it has spent this much in all.
  void sample(const Context& context, Count effort);

  const std::vector<WordClass>& classes() const { return pool_.classes(); }
  std::uint64_t trials() const { return trials_; }

 private:
  void try_one(const Context& context, std::uint64_t seed);

  Matrix basis_;
  std::vector<bool> by_hyperplanes_;  // for each level that a trial takes, from 1
  Count trial_cost_;
  std::uint64_t trials_ = 0;
  WordPool pool_;
};

}  // namespace codequiv::detail
