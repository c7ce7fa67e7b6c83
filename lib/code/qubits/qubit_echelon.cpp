#include "lib/code/qubits/qubit_echelon.hpp"

#include "field/dense/rows.hpp"

namespace codequiv::detail {

// Both bits are seen on a qubit that has Y alone, or two letters. Only in the second case does some
// row have just one of them.
std::vector<LetterSpan> letter_spans(ConstView rows) {
  std::vector<std::pair<Word, Word>> seen(rows.words());  // the two bits, and their sum
  for (std::size_t i = 0; i < rows.rows; ++i) {
    for (std::size_t w = 0; w < seen.size(); ++w) {
      seen[w].first |= rows.row(i)[w];
      seen[w].second |= rows.row(i)[w] ^ rows.row(i)[w] >> 1;
    }
  }
  std::vector<LetterSpan> spans(rows.columns / 2);
  for (std::size_t j = 0; j < spans.size(); ++j) {
    const auto letter = static_cast<Pauli>(seen[j / 32].first >> j % 32 * 2 & 3);
    const bool is_all = letter == Pauli::y && (seen[j / 32].second >> j % 32 * 2 & 1) != 0;
    spans[j] = is_all ? LetterSpan{2, Pauli::identity}
                      : LetterSpan{letter == Pauli::identity ? 0U : 1U, letter};
  }
  return spans;
}

QubitEchelon::QubitEchelon(const Context& context, Matrix basis, IndexSpan candidates)
    : context_(context), basis_(std::move(basis)), spans_(letter_spans(rows())) {
  whole_.reserve(std::min(candidates.size(), basis_.rows()));
  for (const std::size_t j : candidates) {
    if (spans_[j].rank == 0 || rank_of_rest(j, spans_[j].rank) < spans_[j].rank) continue;
    if (whole_.size() % 64 == 63) context.monitor->advance();
    whole_.push_back({j, rank_, spans_[j].rank});
    pivot_on(2 * j);
    pivot_on(2 * j + 1);
  }
  rests_ = letter_spans(rows().row_range(rank_, basis_.rows() - rank_));
}

unsigned QubitEchelon::rank_of_rest(std::size_t qubit, unsigned most) const {
  const ConstView all = rows();
  Pauli first = Pauli::identity;
  for (std::size_t i = rank_; i < all.rows; ++i) {
    const Pauli letter = letter_at(all, i, qubit);
    if (letter == Pauli::identity || letter == first) continue;
    if (most == 1 || first != Pauli::identity) return most;
    first = letter;
  }
  return first == Pauli::identity ? 0 : 1;
}

bool QubitEchelon::pivot_on(std::size_t column) {
  const View all = view(basis_);
  std::size_t found = rank_;
  while (found < all.rows && all.at(found, column) == 0) ++found;
  if (found == all.rows) return false;
  if (found != rank_)
    std::swap_ranges(all.row(found), all.row(found) + all.words(), all.row(rank_));
  pivot(context_, all, rank_++, column);
  return true;
}

Clifford QubitEchelon::fixed_block(const Pivot& pivot, std::size_t qubit) const {
  const Pauli free = rests_[qubit].letter;
  const auto reduced = [free](Pauli letter) { return std::min(letter, letter * free); };
  const Clifford letters = block(pivot, qubit);
  return {reduced(letters.x), reduced(letters.z)};
}

std::vector<QubitEchelon::Pivot> QubitEchelon::add_half_pivots(IndexSpan candidates) {
  std::vector<Pivot> halves;
  for (const std::size_t j : candidates) {
    if (rests_[j].rank == 1 && pivot_on(rests_[j].letter == Pauli::z ? 2 * j + 1 : 2 * j))
      halves.push_back({j, rank_ - 1, 1});
  }
  return halves;
}

}  // namespace codequiv::detail
