#pragma once

#include "lib/code/qubits/paulis.hpp"

namespace codequiv::detail {

/// What some strings can be on one qubit: the identity alone, one letter besides, or anything.
struct LetterSpan {
  unsigned rank;
  Pauli letter;  ///< Of rank 1, and else the identity.
};
std::vector<LetterSpan> letter_spans(ConstView rows);

/// A basis of Pauli strings, reduced on whole qubits. Every choice depends on ranks alone, so gates
/// on the qubits change no pivot, and change each block only by those gates.
///
/// A qubit becomes a *whole pivot* if the rows without a pivot, the *rest*, can be on it all that
/// the code can. It takes a row for X and one for Z, or one row if the code has only one letter
/// there.
class QubitEchelon {
 public:
  /// Tries the candidates in their order. The rows must be independent.
  QubitEchelon(const Context& context, Matrix basis, IndexSpan candidates);

  struct Pivot {
    std::size_t qubit;
    std::size_t row;
    std::size_t rows;
  };
  const std::vector<Pivot>& whole_pivots() const { return whole_; }
  /// Of the code, and of the rest after the whole pivots. No candidate's rest has rank 2.
  const LetterSpan& span(std::size_t qubit) const { return spans_[qubit]; }
  const LetterSpan& rest(std::size_t qubit) const { return rests_[qubit]; }

  /// The letters that a pivot's rows have on a qubit. They are fixed up to the rest's.
  Clifford block(const Pivot& pivot, std::size_t qubit) const {
    return {letter_at(rows(), pivot.row, qubit),
            pivot.rows == 2 ? letter_at(rows(), pivot.row + 1, qubit) : Pauli::identity};
  }
  /// The same modulo the rest, which must not have rank 2 there. That is fixed.
  Clifford fixed_block(const Pivot& pivot, std::size_t qubit) const;

  /// Reduces by the rest, a row on each candidate that it still acts on, and returns those pivots.
  std::vector<Pivot> add_half_pivots(IndexSpan candidates);

  ConstView rows() const { return view(basis_); }
  /// So many rows have a pivot, and come first.
  std::size_t rank() const { return rank_; }

 private:
  unsigned rank_of_rest(std::size_t qubit, unsigned most) const;
  bool pivot_on(std::size_t column);

  const Context& context_;
  Matrix basis_;
  std::size_t rank_ = 0;
  std::vector<Pivot> whole_;
  std::vector<LetterSpan> spans_;
  std::vector<LetterSpan> rests_;
};

}  // namespace codequiv::detail
