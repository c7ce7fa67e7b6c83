#pragma once

#include <array>

#include "gi/reduce/solution.hpp"
#include "lib/search/code_structure.hpp"
#include "lib/words/word_supply.hpp"

namespace codequiv::detail {

/// Codes in the one search of gi/, which starts again whenever it gains light words.
///
/// Its owner doubles an *effort*, and at each gives the search and the words a turn of that cost.
/// So neither takes much longer than the other, and a root that the projectors make discrete pays
/// for no word. The words at each effort are invariants of the codes.
class CodeSearch {
 public:
  /// A code whose words may refine: one of the codes, its dual or its hull.
  struct Source {
    std::size_t code;
    bool is_hull;
    WordSupply supply;
  };

  /// Refines the root. No code is zero or everything, and each has a Gram matrix unless none has:
  /// then only words refine.
  CodeSearch(Context context, ColouredCodes codes, std::vector<GramInverse> grams);
  CodeSearch(const CodeSearch&) = delete;
  CodeSearch& operator=(const CodeSearch&) = delete;

  gi::Search& search() { return *search_; }
  bool is_scaled() const { return codes_.scaled; }
  /// The coordinate of each vertex.
  const Indices& coordinates() const { return coordinates_; }
  void set_threads(unsigned threads) { context_.threads = threads; }

  /// Whether no more words can help.
  bool is_settled() const { return search_->finished() || is_determined(); }
  /// Finishes the search, at any cost.
  gi::Solution solution(const gi::Request& request);

  // The rest is for a search that is not settled.

  Count effort() const { return effort_; }
  /// Gives the words their turn. Whether there were any, so that the search has started again.
  bool raise_effort();

  /// Goes back to the first effort, which it must have left. The words are not sought again.
  void rewind();

  /// The search's turn, by a rule that is invariant: it adds the levels that would be within the
  /// effort if automorphisms merged `symmetry` nodes into one. Whether it is settled.
  bool climb(Count symmetry);

  /// The search's turn, by luck: a fresh search, which ends when it has in fact spent the effort.
  /// Its labelling is not canonical.
  std::optional<gi::Solution> attempt(const gi::Request& request);
  /// The same for two searches in step, with any sampled words.
  gi::Match attempt_match(CodeSearch& other, const std::array<LabelledWords, 2>& samples = {});

  const std::vector<Source>& sources();

  /// For people: the hulls, and how far the search and the words have come.
  std::string account() const;

 private:
  static constexpr Count first_effort = 1 << 18;
  struct Attempt;

  gi::Budget::Checkpoint checkpoint();
  bool has_product() const;
  bool is_determined() const { return std::ranges::count(determined_, false) == 0; }
  bool add_words();
  void settle(std::size_t code);

  Context context_;
  ColouredCodes codes_;
  Reservation projectors_;
  Reservation words_;
  Reservation tree_;
  Indices coordinates_;
  Indices hulls_;                 // their dimensions
  std::vector<bool> determined_;  // for each code, whether its refiners show all of it
  std::vector<Source> sources_;
  std::unique_ptr<gi::Structure> graph_;  // or else:
  std::optional<CodeStructure> structure_;
  std::optional<gi::Search> search_;
  std::optional<std::pair<CodeStructure, std::vector<bool>>> start_;  // and what it determined
  Count effort_ = first_effort;
  std::size_t deepest_ = 0;
};

}  // namespace codequiv::detail
