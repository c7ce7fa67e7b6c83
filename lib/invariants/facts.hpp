#pragma once

#include <map>
#include <typeindex>

#include "lib/code/evaluation_points.hpp"
#include "lib/invariants/derived/code_closure.hpp"
#include "lib/invariants/projectors/code_projector.hpp"
#include "lib/invariants/relations/relation.hpp"
#include "lib/invariants/splitter.hpp"
#include "lib/invariants/words/labelled_words.hpp"
#include "lib/invariants/words/word_supply.hpp"
#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

/// Work that steps have done and need not do again. No result depends on what is here.
class Workshop {
 public:
  /// The one of its type with this number, which `make` gives the first time.
  template <class Work, class Make>
  Work& get(std::size_t number, Make make) {
    std::shared_ptr<void>& work = held_[{number, typeid(Work)}];
    if (!work) work = std::shared_ptr<Work>(make());
    return *static_cast<Work*>(work.get());
  }

 private:
  std::map<std::pair<std::size_t, std::type_index>, std::shared_ptr<void>> held_;
};

/// A code whose words may be listed. The dual of a code on qubits is its commutant.
struct WordSource {
  enum Side : std::size_t { hull, own, dual };
  std::size_t code;
  Side side;
};

/// What steps have found out about some codes. Every map of their group carries all of it along.
/// Copies share all that is large, but the words.
struct Facts {
  /// All must outlive this and its copies.
  Facts(const Context& context, const ColouredCodes& codes, Workshop& workshop)
      : context(&context),
        codes(&codes),
        workshop(&workshop),
        scalars(codes.group->scalars(context.field)),
        of_code(codes.codes.size()) {}

  const Context* context;
  const ColouredCodes* codes;
  Workshop* workshop;
  ScalarPower scalars;  ///< On the codes themselves.

  /// When the words that show all of a code were complete: how many entries all words had, and
  /// whether those were listed beside a class that is held as bits.
  struct Span {
    std::size_t entries;
    bool is_beside_bits;
  };
  struct OfCode {
    std::shared_ptr<const CodeProjector> projector;  ///< If there is a Gram matrix.
    std::shared_ptr<const std::vector<EvaluationPoint>> points;
    std::array<Listing, 3> listings;  ///< By side.
    bool clusters_span = false;       ///< The code or its dual.
    std::optional<Span> span;
  };
  std::vector<OfCode> of_code;

  /// A code whose projector is known: one of the given ones, a square of a hull, or a derived one.
  struct Projected {
    static constexpr std::size_t derived = SIZE_MAX;
    std::shared_ptr<const CodeProjector> projector;
    std::size_t code = derived;  ///< That it is, or comes from by squares.
    unsigned generation = 0;     ///< How many squares that took.
    bool is_squared = false;
  };
  std::vector<Projected> projectors;
  std::optional<CodeClosure> closure;
  std::vector<DerivedCode> derived;  ///< Those with a projector.

  LabelledWords words;
  std::size_t cluster_weight = 0;  ///< Up to which clusters have listed words.
  std::size_t cluster_words = 0;
  std::vector<std::shared_ptr<const Relation>> relations;
  std::vector<gi::Hash> colours;     ///< For each coordinate, or none.
  std::vector<MakeSplitter> others;  ///< For facts that need no other place.
  std::vector<gi::Cell> root_cells;  ///< Of each coordinate, in the latest search.

  std::size_t length() const { return codes->length(); }
  const Code& code(std::size_t i) const { return codes->codes[i]; }
  const Listing& listing(WordSource of) const { return of_code[of.code].listings[of.side]; }
  /// The dimension of a code's hull, if it has a projector.
  std::optional<std::size_t> hull(std::size_t i) const {
    return of_code[i].projector ? std::optional(of_code[i].projector->hull_dimension())
                                : std::nullopt;
  }

  /// Adds a complete class of words of `source`, which `mark` tells from the others.
  void add_words(const WordClass& found, const Code& source, gi::Hash mark);
  /// The words of `side`, which is the code or its dual, span it by this weight.
  void note_span(std::size_t code, const Code& side, std::size_t heaviest, bool is_beside_bits);
  /// Adds a code, with its projector under the product that the group has for it.
  void add_derived(DerivedCode code);

  /// For people: how far the steps have come. Each item starts with a comma.
  std::string account() const;
};

}  // namespace codequiv::detail
