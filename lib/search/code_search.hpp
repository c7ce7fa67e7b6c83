#pragma once

#include "gi/reduce/solution.hpp"
#include "lib/search/code_structure.hpp"
#include "lib/words/word_supply.hpp"

namespace codequiv::detail {

/// Codes in the one search of gi/, which starts again whenever it gains light words.
///
/// Its owner raises an *effort* step by step. At each, the search goes on while a level costs no
/// more, and then the words are found that cost no more. So neither takes much longer than the
/// other, and a root that the projectors make discrete pays for no word.
class CodeSearch {
 public:
  static constexpr Count first_effort = 1 << 18;

  /// A code whose words may refine: one of the codes, its dual or its hull.
  struct Source {
    std::size_t code;
    bool is_hull;
    WordSupply supply;
  };

  /// Refines the root. No code is zero or everything, and each has a Gram matrix unless none has:
  /// then only words refine. `copies` such searches share the memory limit.
  CodeSearch(Context context, ColouredCodes codes, std::vector<GramInverse> grams, int copies);
  CodeSearch(const CodeSearch&) = delete;
  CodeSearch& operator=(const CodeSearch&) = delete;

  gi::Search& search() { return *search_; }
  /// The coordinate of each vertex.
  const Indices& coordinates() const { return coordinates_; }
  void set_threads(unsigned threads) { context_.threads = threads; }

  /// The cost of a level below so many nodes of a search on this structure, or of one like it.
  Count cost_of_level(const gi::Search& search, Count nodes);
  /// Whether no more words can help.
  bool is_settled() const { return std::ranges::count(determined_, false) == 0; }

  /// Adds the classes that this effort finds. If there were any, the search must be restarted.
  bool add_words(Count effort);
  void restart();

  // Unless settled:
  CodeStructure& structure() { return *structure_; }
  const std::vector<Source>& sources();

  gi::Budget::Checkpoint checkpoint();
  bool has_words() { return structure_ && structure_->words().size() > 0; }
  /// For people: the hulls, and how far the search and the words have come.
  std::string account() const;

  /// Finishes alone. A canonical labelling costs more, where there are many automorphisms.
  gi::Solution solve(const gi::Request& request, bool canonical);

 private:
  void settle(std::size_t code);

  Context context_;
  ColouredCodes codes_;
  int copies_;
  double held_bytes_ = 0;
  Indices coordinates_;
  Indices hulls_;                 // their dimensions
  std::vector<bool> determined_;  // for each code, whether its refiners show all of it
  std::vector<Source> sources_;
  std::unique_ptr<gi::Structure> graph_;  // or else:
  std::optional<CodeStructure> structure_;
  std::optional<gi::Search> search_;
  std::size_t deepest_ = 0;
};

}  // namespace codequiv::detail
