#pragma once

#include "lib/code/systematic_form.hpp"
#include "lib/invariants/words/block.hpp"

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

/// Then its words cost less than its projector.
bool has_few_words(const Code& code);

/// What a schedule decides about the words that it asks for.
struct WordRule {
  std::size_t greatest_capacity = 1 << 23;  ///< Of the classes of one step, in entries.
  std::size_t lone_capacity = 0;            ///< Of its first class, if that may be larger.
  bool skips_weights = false;               ///< Those that the divisor of all weights rules out.
};

/// A code's light words, in complete classes. What it gives depends on the efforts asked for and on
/// the code's equivalence class, and on nothing else.
class CompleteWords {
 public:
  explicit CompleteWords(Code code) : code_(std::move(code)) {}

  const Code& code() const { return code_; }
  /// Up to this weight all classes have been given.
  std::size_t reached() const { return reached_; }

  /// The one that reaches furthest within the effort, up to `goal`, and then the cheapest.
  WordPlan plan(Count effort, std::size_t goal = SIZE_MAX) const;
  /// Lets later plans use disjoint information sets, if this effort affords those.
  void find_sets(const Context& context, Count effort);

  /// The further classes that this effort finds and can hold, lightest first. Once the classes
  /// span the code, heavier ones may be left out.
  std::vector<WordClass> next_classes(const Context& context, Count effort, WordRule rule = {});

 private:
  BlockShape shape() const { return {code_.field().order(), code_.length(), code_.dimension(), 0}; }

  Code code_;
  std::size_t divisor_ = 0;  // of all weights, once it is needed
  std::size_t reached_ = 0;
  std::size_t exceeded_ = 0;  // a capacity that the next class does not fit
  Indices no_coordinates_;
  std::vector<Indices> sets_;  // disjoint information sets, once they are affordable
};

}  // namespace codequiv::detail
