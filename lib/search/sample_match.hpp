#pragma once

#include <array>

#include "lib/search/code_search.hpp"
#include "lib/words/sampled_words.hpp"

namespace codequiv::detail {

/// Looks for a map by sampling light words of both sides (Leon; Beullens, ePrint 2020/801). A class
/// of words with one signature may well be the same on both sides if it is equally large on both:
/// over a large field because the signature is rare, and over a small one because the samples are
/// complete. Such classes refine a search of their own, which proves nothing if it fails.
class SampleMatch {
 public:
  /// All must outlive this. The searches are not settled, and their roots are alike.
  SampleMatch(const Context& context, CodeSearch& a, CodeSearch& b)
      : context_(context), searches_{&a, &b} {}

  /// Takes a turn at the searches' effort. A map that it gives was checked on the codes.
  std::optional<gi::Permutation> find_map();

  /// How many information sets were tried on each side.
  std::uint64_t trials() const;

 private:
  using Both = std::array<LabelledWords, 2>;

  bool sample(Count effort);
  Both matching_classes() const;

  const Context& context_;
  std::array<CodeSearch*, 2> searches_;
  std::array<std::vector<std::unique_ptr<SampledWords>>, 2> samples_;  // by source
};

}  // namespace codequiv::detail
