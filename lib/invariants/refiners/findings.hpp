#pragma once

#include "lib/invariants/derived/code_closure.hpp"
#include "lib/invariants/projectors/projector_splitter.hpp"
#include "lib/invariants/relations/relation.hpp"
#include "lib/invariants/words/labelled_words.hpp"
#include "lib/invariants/words/word_supply.hpp"
#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

/// A code whose words may refine: one of the codes, its dual or its hull.
struct WordSource {
  std::size_t code;
  bool is_hull;
  WordSupply supply;
  bool is_dual = false;
};

/// The codes of a search, and what its refiners have found out and need from each other. All of it
/// is invariant. A copy shares the projectors, and the words that have been sought.
class Findings {
 public:
  /// Both must outlive this and its copies.
  Findings(const Context& context, const ColouredCodes& codes);

  const Context& context() const { return *context_; }
  const ColouredCodes& codes() const { return *codes_; }

  struct OfCode {
    std::shared_ptr<const ProjectorSplitter> projector;  ///< Without anchors.
    std::optional<std::size_t> hull;  ///< Its dimension, if there is a Gram matrix.
    bool determined = false;          ///< The refiners show all of it, and none need build more.
    /// Once it is spanned by words that show their entries, how many entries all words had then.
    std::optional<std::size_t> spanned_at;
  };
  std::vector<OfCode> of_code;
  LabelledWords words;
  std::vector<std::shared_ptr<const Relation>> relations;
  std::vector<DerivedCode> derived;
  unsigned derived_version = 0;  ///< Rises whenever that list is replaced.
  /// The cell of each coordinate at the latest root.
  std::vector<gi::Cell> root_cells;

  bool all_determined() const;
  /// Whether there is a relation, or a small derived code that tells many coordinates apart. Light
  /// words are then mostly too many to be worth growing or sampling.
  bool looks_algebraic() const;

  /// Adds a complete class of words of `source`, which `mark` tells from the others.
  void add_words(const WordClass& found, const Code& source, gi::Hash mark);
  /// The same for Pauli strings, given as words of letters. A label is then a letter, from 0 to 2,
  /// and no invariant.
  void add_strings(const WordClass& found, gi::Hash mark);
  /// The words of `side`, which is the code or its dual, span it by this weight.
  void note_span(std::size_t code, const Code& side, std::size_t heaviest);

  /// Of the codes that are not determined at the first call. For each, the smallest come first.
  std::vector<WordSource>& word_sources();
  bool has_word_sources() const { return !sources_->empty(); }

 private:
  const Context* context_;
  const ColouredCodes* codes_;
  std::shared_ptr<std::vector<WordSource>> sources_;
};

}  // namespace codequiv::detail
