// The ways to find light words.
#pragma once

#include "field/arithmetic/quotients.hpp"
#include "field/dense/rows.hpp"
#include "lib/code/systematic_form.hpp"
#include "lib/invariants/words/word_pool.hpp"

namespace codequiv::detail {

/// A basis in systematic form on some independent coordinates, the *block*. A word's weight there
/// is the number of the first rank() rows that it takes. The other rows vanish there, and are free.
///
/// The coordinates outside the block come first among the columns.
class Block {
 public:
  /// The block is the greedy independent set among the first `count` coordinates of `order`.
  Block(const Context& context, ConstView basis, IndexSpan order, std::size_t count);

  std::size_t rank() const { return rank_; }
  ConstView counted_rows() const { return view(rows_).row_range(0, rank_); }
  ConstView free_rows() const { return view(rows_).row_range(rank_, rows_.rows() - rank_); }
  /// How many coordinates lie outside. Columns of zeros follow them, up to a word's end.
  std::size_t outside() const { return place_.size() - rank_; }
  /// The column of each coordinate.
  const Indices& place() const { return place_; }

  std::size_t coordinate(std::size_t column) const { return coordinate_[column]; }

  /// Swaps the coordinate of a counted row with that of an outside column, unless their entry is
  /// zero.
  bool exchange(const Context& context, std::size_t row, std::size_t column);

 private:
  Matrix rows_;
  std::size_t rank_ = 0;
  Indices place_;
  Indices coordinate_;  // of each column
};

/// Hands a block's words to a pool. One thread's, and its arguments must outlive it.
class Collector {
 public:
  Collector(const Context& context, const Block& block, WordPool& pool);

  /// For the next word, with the block's columns.
  Word* word() const { return word_.data; }
  /// The word is not zero. It may be too heavy.
  void offer();

 private:
  const Context& context_;
  const Block& block_;
  WordPool& pool_;
  Quotients quotient_;
  Matrix storage_;
  View word_;
  View ordered_;  // the same by coordinates, and zero between uses
  std::vector<gi::Vertex> support_;
  std::vector<Element> entries_;
};

/// The two ways to find the words that have weight `level` on a block. Each offers the pool all
/// that it would take, up to scalars. The cost is that of a code of this shape, in steps of about
/// one processor cycle.
struct BlockShape {
  std::uint64_t order;
  std::size_t length;
  std::size_t dimension;
  std::size_t rank;
};

/// Every word, by trying every factor.
void enumerate_multiples(const Context& context, const Block& block, std::size_t level,
                         WordPool& pool);
Count cost_of_multiples(BlockShape shape, std::size_t level);

/// The words of minimal support only, by trying sets of zeros. The cost does not grow with q, which
/// must not be 2.
void enumerate_hyperplanes(const Context& context, const Block& block, std::size_t level,
                           WordPool& pool);
Count cost_of_hyperplanes(BlockShape shape, std::size_t level);

/// That of making a Block.
Count cost_of_block(BlockShape shape);

/// Syndrome matching: the two halves of a word's support have opposite syndromes. It serves codes
/// of high rate, which have no second information set. Offers the pool every word that it would
/// take.
void match_syndromes(const Context& context, const SystematicForm& form, WordPool& pool);
/// For the words of exactly this weight. Endless, if the table of halves would be too large.
Count cost_of_matching(std::uint64_t order, std::size_t length, std::size_t weight);

/// Up to `most` disjoint, independent and non-empty sets of columns, of which the first j are
/// together as large as any j such sets, for every j. So their sizes are invariants of the code.
std::vector<Indices> disjoint_information_sets(const Context& context, ConstView basis,
                                               std::size_t most);

}  // namespace codequiv::detail
