#pragma once

#include <deque>

#include "lib/invariants/sparse/check_store.hpp"
#include "lib/invariants/sparse/clusters.hpp"
#include "lib/invariants/words/complete_words.hpp"

namespace codequiv::detail {

/// The *new* words of a code and of its dual, weight by weight: those outside the span of all the
/// lighter ones. Such a word has minimal support, so every complete method finds it, and the lists
/// are invariant however they are found. Luck decides only how soon.
///
/// Each side's light words are the other's sparse checks. They come from the given rows, from
/// random information sets, and from the clusters themselves.
class SparseSides {
 public:
  /// The context must outlive this. Side 0 is the code, and side 1 its dual. A class may have
  /// `capacity` entries.
  SparseSides(const Context& context, const Code& code, std::size_t capacity);

  virtual ~SparseSides() = default;

  struct NewWords {
    WordClass words;  ///< None, from the first weight on that has too many to hold.
    bool spans;       ///< With the lighter ones, they span the side.
  };

  const Code& side(std::size_t s) const { return sides_[s].code.code(); }
  /// Once complete() has come to that weight.
  const NewWords& new_words(std::size_t s, std::size_t weight) const {
    return sides_[s].found[weight - 1];
  }

  /// Lists one side's words of the next weight, unless it has those of `weight`. It gives up once
  /// all calls have spent a few times `patience`, and a later call goes on.
  bool complete(std::size_t s, std::size_t weight, Count patience);

 protected:
  struct Side {
    Side(const Context& context, const Code& code);

    Membership code;
    Membership span;  // of the words so far
    CheckStore store;
    std::deque<NewWords> found;
    bool is_closed = false;
    std::pair<std::size_t, std::size_t> grown_with;  // how many checks, and up to which weight
  };

  /// Fills a pool with a side's words up to its bound, unless that would pass the budget.
  virtual bool enumerate(std::size_t s, WordPool& pool, Count budget);
  /// The two ways to gather checks. Each spends about the budget, and returns what it has spent.
  virtual Count feed_each_other();
  virtual Count sample();

  const Context& context_;
  std::array<Side, 2> sides_;
  Count budget_;  // of one listing
  std::uint64_t samples_ = 0;
  gi::Vertex bundle_ = 1;  // as a ClusterTask has it

 private:
  bool try_listing(std::size_t s, Count budget);
  bool grow(std::size_t s, Count budget, WordPool& pool);
  void accept(Side& side, WordPool&& pool);
  std::size_t check_count();
  bool gather_checks();

  std::size_t capacity_;
  Count spent_;
  double growing_yield_ = 0;  // new checks for each step
  double sampling_yield_ = 0;
};

}  // namespace codequiv::detail
