// The steps that the released forms take, each with the definition of its result. That may never
// change, but the algorithm that finds it may. Numbers of codes refer to the given ones.
#pragma once

#include "lib/invariants/qubits/pauli_words.hpp"
#include "lib/invariants/step.hpp"
#include "lib/invariants/words/complete_words.hpp"

namespace codequiv::detail {

// Projectors: projections.cpp.

/// Beside a code's projector under another product, the Euclidean one. It counts as a square.
struct ProjectEuclidean {
  static constexpr std::string_view name = "Euclidean projector";
  std::size_t code;
  Outcome take(Facts& facts) const;
};

/// The projector of MapGroup::square() of a projected code's hull, unless there is no such code or
/// an earlier square has its dimensions.
struct SquareHull {
  static constexpr std::string_view name = "Schur squares";
  std::size_t projected;
  std::uint64_t most_factors;
  Outcome take(Facts& facts) const;
};

/// The sum of all the codes, as a derived one.
struct ProjectSum {
  static constexpr std::string_view name = "sum of the codes";
  static Outcome take(Facts& facts);
};

/// The evaluation points of each code that is a generalised Reed-Solomon code.
struct FindPoints {
  static constexpr std::string_view name = "evaluation points";
  static Outcome take(Facts& facts);
};

// Derived codes, as CodeClosure defines them: derivations.cpp.

/// Adds a code to the closure or, unless `classes` is 0, the span of so many classes of its words.
struct SeedClosure {
  static constexpr std::string_view name = "derived codes";
  WordSource source;
  std::size_t classes;
  CodeClosure::Limits limits;
  Outcome take(Facts& facts) const;
};

/// Combines two members or, without them, descends the tower.
struct ExtendClosure {
  static constexpr std::string_view name = "derived codes";
  std::optional<std::pair<std::size_t, std::size_t>> members;
  Outcome take(Facts& facts) const;
};

/// These members take the place of all derived codes but the first `kept`.
struct ProjectMembers {
  static constexpr std::string_view name = "derived codes";
  Indices members;
  std::size_t kept;
  Outcome take(Facts& facts) const;
};

// Words and Pauli strings: words.cpp and strings.cpp.

/// The further classes of a source's words, as WordSupply defines them.
struct ListWords {
  static constexpr std::string_view name = "light words";
  WordSource source;
  WordRequest request;
  gi::Hash mark;  ///< Tells them from those of other sources.
  /// A class that is at least so large is held as a relation, by bits for its supports.
  struct Large {
    std::size_t entries = SIZE_MAX;
    std::size_t weight = 0;
    std::size_t words = 0;
  } as_bits = {};
  WordAlgorithm algorithm = list_words;  ///< Any gives the same.

  std::string text() const { return "up to weight " + std::to_string(request.weight); }
  Outcome take(Facts& facts) const;
};
/// What is known of the ways to list them.
WordFinder& word_finder(const Facts& facts, WordSource source);
WordSupply& word_supply(const Facts& facts, WordSource source);

/// The same for a code on qubits, by Pauli weight. The side is the mark.
struct ListStrings {
  static constexpr std::string_view name = "light strings";
  WordSource::Side side;
  WordRequest request;

  std::string text() const { return "up to weight " + std::to_string(request.weight); }
  bool prepare(const Facts& facts, Count patience) const;
  Outcome take(Facts& facts) const;
};
PauliWords& string_finder(const Facts& facts, WordSource::Side side);

/// The new words of the next weight, as SparseSides defines them: in each of these codes and,
/// unless those span it, in its dual. A class of more entries than the capacity ends a side's list.
struct GrowWords {
  static constexpr std::string_view name = "clusters";
  Indices codes;
  std::size_t capacity;
  bool prepare(const Facts& facts, Count patience) const;
  Outcome take(Facts& facts) const;
};

/// The same for the strings of a code on qubits.
struct GrowStrings {
  static constexpr std::string_view name = "clusters";
  std::size_t capacity;
  bool prepare(const Facts& facts, Count patience) const;
  Outcome take(Facts& facts) const;
};

/// As words, the sets of k + 2 coordinates whose j-invariants have the least hashes: at most so
/// many, and all of those with one hash or none. See cross_ratios.cpp.
struct ListCrossRatios {
  static constexpr std::string_view name = "cross-ratios";
  std::size_t code;
  std::size_t most;
  Outcome take(Facts& facts) const;
};

// Relations: tables.cpp.

/// The coset table of a given or a derived code, for bases with so many combinations at most.
struct MakeCosetTable {
  static constexpr std::string_view name = "coset tables";
  std::size_t code;
  bool is_derived;
  std::size_t most_combinations;
  bool prepare(const Facts& facts, Count patience) const;
  Outcome take(Facts& facts) const;
};

/// The relation words_through_base() of each code. Or else it forgets those again.
struct CountLocalWords {
  static constexpr std::string_view name = "words through singletons";
  bool is_wanted;
  Outcome take(Facts& facts) const;
};

/// Makes no fact, but lets one more splitter see those that there are.
struct AddSplitter {
  static constexpr std::string_view name = "a further splitter";
  MakeSplitter make;
  Outcome take(Facts& facts) const {
    facts.others.push_back(make);
    return {true};
  }
};

// Colours: switching_classes.cpp.

/// The *blocks* of some codes: the coordinates of one cell of the root that have one column in the
/// hull, and not zero, if they are at least so many.
struct SwitchingBlocks {
  Indices codes;
  std::size_t fewest;
  std::optional<gi::Cell> cell = {};  ///< If only one is wanted.

  /// The cell and size of each.
  std::vector<std::pair<gi::Cell, std::size_t>> sizes(const Facts& facts) const;
};

/// Colours each block by what pairs of its rows in the projector show or, in characteristic 2 and
/// without scalars, by the square of its Seidel matrix.
struct ColourSwitchingClasses {
  static constexpr std::string_view name = "switching classes";
  SwitchingBlocks blocks;
  bool by_square;
  Outcome take(Facts& facts) const;
};

}  // namespace codequiv::detail
