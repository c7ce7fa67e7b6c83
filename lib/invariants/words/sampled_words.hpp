#pragma once

#include "lib/code/systematic_form.hpp"
#include "lib/invariants/words/block.hpp"

namespace codequiv::detail {

/// The lightest words that random information sets have shown (Lee and Brickell), each a few
/// exchanges from the last (Canteaut and Chabaud). They are no invariant of the code. The seed is
/// fixed, and the threads do not matter.
class SampledWords {
 public:
  /// The context's monitor must outlive this.
  SampledWords(const Context& context, const Code& code);

  /// Goes on until it has spent this much in all.
  void sample(const Context& context, Count effort);

  const std::vector<WordClass>& classes() const { return pool_.classes(); }
  std::size_t lightest() const { return pool_.lightest(); }
  /// How many information sets it has tried.
  std::uint64_t trials() const { return walks_ * walk_length_; }
  /// The chance, for a unit of effort, to meet a given word as light as the lightest so far. It
  /// counts for much more if no random code would have the word, as with the checks of an LDPC
  /// code.
  double yield() const;

 private:
  void walk(const Context& context, std::uint64_t seed);

  Matrix basis_;
  std::size_t exchanges_;  // from one information set to the next
  std::size_t level_ = 1;
  bool by_hyperplanes_ = false;
  std::uint64_t walk_length_;
  Count walk_cost_;
  std::uint64_t walks_ = 0;
  std::size_t capacity_;
  WordPool pool_;
};

}  // namespace codequiv::detail
