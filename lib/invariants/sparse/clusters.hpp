// Light words by growing clusters (Dumer, Kovalev and Pryadko).
//
// Let c be a word of minimal support, and x its restriction to a proper part of that. Then x is no
// word, so it violates some parity check, and that check meets c outside x. So starting at c's
// first coordinate, and each time branching on the coordinates of any violated check, one comes to
// c. That holds whichever checks are taken: sparse ones only make the branches few.
#pragma once

#include "lib/invariants/sparse/membership.hpp"
#include "lib/invariants/words/word_pool.hpp"

namespace codequiv::detail {

struct ClusterTask {
  const Membership& code;
  const SparseRows& checks;  ///< Any words of the dual.
  std::size_t weight;
  /// A cluster that passes those checks and is no word goes on through a dense one. Otherwise it is
  /// left, and the list may be incomplete.
  bool thorough;
  Count budget;          ///< In steps of about a cycle.
  gi::Vertex start = 0;  ///< The coordinate that it begins with, in case the budget does not last.
  /// Of each so many coordinates in a row, the words that are wanted have at most one.
  gi::Vertex bundle = 1;
};

enum class Growth {
  complete,   ///< Every word of minimal support up to the weight has been offered.
  left_ends,  ///< Some clusters were left.
  over_budget,
};

/// Offers words from any thread, as a WordClass has them. Some may not have minimal support.
using OfferWord = std::function<void(gi::VertexSpan, std::span<const Element>)>;
Growth grow_clusters(const Context& context, const ClusterTask& task, const OfferWord& offer);

}  // namespace codequiv::detail
