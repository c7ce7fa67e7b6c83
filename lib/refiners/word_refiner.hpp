#pragma once

#include "gi/partition/refinement.hpp"
#include "lib/refiners/labelled_words.hpp"

namespace codequiv::detail {

/// Splits cells by the incidence of words with the coordinates. It is invariant if the words are.
///
/// Many words often form a design, of which a few fixed coordinates show nothing. So a node starts
/// with its *pencil*, the words through its singletons: they are few, and the first to differ.
class WordRefiner {
 public:
  LabelledWords& words() { return words_; }
  const LabelledWords& words() const { return words_; }

  /// Starts a search, once the words are there.
  void prepare(gi::Refinement& refinement);

  /// Call first at each node but the root.
  void split_by_pencil(gi::Refinement& refinement);

  /// One round on all the words, unless the pencil shows a design. Whether it split a cell.
  bool split(gi::Refinement& refinement);

 private:
  std::span<const Word> through(gi::Vertex v) const {
    return {&through_[v * pencil_.size()], pencil_.size()};
  }
  bool narrow_pencil(const gi::Partition& partition, gi::Budget& budget);
  template <class ForEachWord>
  bool round(gi::Refinement& refinement, ForEachWord for_each_word);

  LabelledWords words_;
  std::vector<Word> through_;  // for each coordinate, a bit for each word; empty if they are few
  std::vector<Word> pencil_;
  bool pencil_is_whole_ = false;  // every singleton is on every word of it, and it has two or more
  std::vector<gi::Hash> colours_;
  std::vector<gi::Refinement::Key> keys_;
};

}  // namespace codequiv::detail
