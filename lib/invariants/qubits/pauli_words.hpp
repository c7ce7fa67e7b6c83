#pragma once

#include "lib/invariants/qubits/letters.hpp"
#include "lib/invariants/words/block.hpp"

namespace codequiv::detail {

/// Lists all the strings of a code up to a Pauli weight, as words of letters. It takes disjoint
/// sets of qubits that determine a string, and tries the strings that are light on each (Brouwer
/// and Zimmermann); or it matches syndromes, if that is cheaper.
class PauliWords {
 public:
  /// The context must outlive this. The code is interleaved.
  PauliWords(const Context& context, Code code) : context_(context), code_(std::move(code)) {}

  const Code& code() const { return code_; }
  /// The sum of the code's ranks on the qubits, each taken as 1 at least.
  std::size_t letters();
  /// In steps of about a cycle, if the sets are as small as those ranks let one expect. No result
  /// depends on it.
  Count ideal_cost(std::size_t weight);
  /// The same with the sets that this code has.
  Count cost(std::size_t weight);
  /// Offers the pool every string up to its bound.
  void fill(WordPool& pool);

 private:
  /// A set of qubits has a basis in *groups* of one or two rows. A string that takes rows from g
  /// groups acts on at least g - slack of the set's qubits.
  struct Shape {
    std::size_t groups;
    std::size_t strings;
    std::size_t slack;
  };
  struct QubitSet {
    Matrix strings;  ///< The one or three non-zero sums of each group.
    Indices group_of;
    Block
        block;  ///< For each of those a unit vector, and two ones for each letter outside the set.
  };

  /// For each set, the number of its levels.
  struct Plan {
    Indices levels;
    Count cost;
  };

  std::size_t qubits() const { return code_.length() / 2; }
  Count level_cost(std::size_t strings, std::size_t level) const;
  Count matching_cost(std::size_t weight) const;
  void find_sets();
  Plan plan(std::span<const Shape> sets, std::size_t weight) const;
  void enumerate(std::size_t s, std::size_t level, WordPool& pool) const;
  void match(WordPool& pool) const;

  const Context& context_;
  Code code_;
  std::size_t letters_ = 0;  // once it is needed
  std::vector<Shape> shapes_;
  std::vector<QubitSet> sets_;
};

}  // namespace codequiv::detail
