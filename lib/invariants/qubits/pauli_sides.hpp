#pragma once

#include "lib/invariants/qubits/pauli_words.hpp"
#include "lib/invariants/sparse/sparse_sides.hpp"

namespace codequiv::detail {

/// SparseSides for Pauli weight. Side 0 is the code of letters, and only its lists are asked for.
/// Each qubit's three letters count as lighter than all, so a new word has at most one letter on a
/// qubit, and is a new string. A string of the commutant is a check: a word has an even number of
/// the letters that anticommute with it.
class PauliSides final : public SparseSides {
 public:
  /// The context must outlive this. The code is interleaved.
  PauliSides(const Context& context, const Code& code, std::size_t capacity);

 private:
  bool enumerate(std::size_t s, WordPool& pool, Count budget) override;
  Count feed_each_other() override { return 1; }
  Count sample() override;
  void add_checks(ConstView strings, IndexSpan qubits);

  PauliWords words_;
  Matrix commutant_;
};

}  // namespace codequiv::detail
