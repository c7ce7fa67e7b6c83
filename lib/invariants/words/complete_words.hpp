#pragma once

#include "lib/invariants/words/block.hpp"
#include "lib/invariants/words/word_supply.hpp"

namespace codequiv::detail {

/// A way to find every word up to a weight or, by hyperplanes, every such word of minimal support.
struct WordPlan {
  enum class Way { multiples, hyperplanes, matching };

  Way way = Way::matching;
  std::size_t weight = 0;
  Count cost = 0;
  /// For each block, how many of its levels to take. No word escapes unless its weight is their sum
  /// or more (Brouwer and Zimmermann). One empty block is the Gray code.
  Indices levels = {};
  std::span<const Indices> blocks = {};
};

/// The plans that reach furthest within the effort, up to `goal`. The blocks must outlive theirs.
WordPlan plan_blocks(WordPlan::Way way, BlockShape shape, std::span<const Indices> blocks,
                     Count effort, std::size_t goal = SIZE_MAX);
WordPlan plan_matching(BlockShape shape, Count effort, std::size_t goal = SIZE_MAX);

/// Fills a pool whose bound is at most the plan's weight.
void carry_out(const Context& context, const SystematicForm& form, const WordPlan& plan,
               WordPool& pool);

/// The ways to list one code's words. Its costs are estimates, on which no result depends.
class WordFinder {
 public:
  /// The context must outlive this.
  WordFinder(const Context& context, Code code) : context_(context), code_(std::move(code)) {}

  const Context& context() const { return context_; }
  const Code& code() const { return code_; }
  /// As disjoint_information_sets() gives them, so their sizes are invariants.
  std::span<const Indices> information_sets(std::size_t most);
  /// A divisor of all weights: 2 or 4 over GF(2), and 3 over GF(3), if that is one. Otherwise 1.
  std::size_t weight_divisor();

  /// The plan that reaches furthest within the effort, up to `goal`, and then the cheapest. If
  /// `minimal_only` is given, it is one for just those words or for all.
  WordPlan plan(Count effort, std::size_t goal = SIZE_MAX,
                std::optional<bool> minimal_only = {}) const;
  /// Lets later plans use information sets, if this effort affords those.
  void consider_sets(Count effort);

 private:
  BlockShape shape() const { return {code_.field().order(), code_.length(), code_.dimension(), 0}; }

  const Context& context_;
  Code code_;
  std::size_t divisor_ = 0;  // once it is needed
  Indices no_coordinates_;
  std::size_t sets_sought_ = 0;
  std::vector<Indices> sets_;
};

/// Answers a request, as OfferWords does.
using WordAlgorithm = std::size_t (*)(WordFinder& finder, const WordRequest& request,
                                      const KeepWords& keep);
/// By the cheapest plan.
std::size_t list_words(WordFinder& finder, const WordRequest& request, const KeepWords& keep);

}  // namespace codequiv::detail
