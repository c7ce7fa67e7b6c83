// Once every mark is Z, the gates that are left are phase gates on some set t of the qubits. They
// keep the X part of each row, and add t * x to its Z part. That is linear in t, so the least image
// is a matter of elimination, and the sets that change nothing are a kernel.
#include "lib/maps/groups/local_form.hpp"

#include "field/dense/elimination.hpp"
#include "field/dense/rows.hpp"
#include "gi/partition/hash.hpp"

namespace codequiv::detail {
namespace {

/// The bits at the even places of a word.
Word even_bits(Word word) {
  word &= x_bits;
  word = (word | word >> 1) & 0x3333'3333'3333'3333;
  word = (word | word >> 2) & 0x0f0f'0f0f'0f0f'0f0f;
  word = (word | word >> 4) & 0x00ff'00ff'00ff'00ff;
  word = (word | word >> 8) & 0x0000'ffff'0000'ffff;
  return (word | word >> 16) & 0xffff'ffff;
}

Matrix in_padded_halves(const Context& context, ConstView rows) {
  const std::size_t half = divide_up(rows.columns / 2, word_bits);
  Matrix halves = context.matrix(rows.rows, 2 * half * word_bits);
  for (std::size_t i = 0; i < rows.rows; ++i) {
    Word* const row = view(halves).row(i);
    for (std::size_t w = 0; w < rows.words(); ++w) {
      row[w / 2] |= even_bits(rows.row(i)[w]) << w % 2 * 32;
      row[half + w / 2] |= even_bits(rows.row(i)[w] >> 1) << w % 2 * 32;
    }
  }
  return halves;
}

/// Chooses t a row at a time, among the sets that keep the rows before it least.
///
/// A *change* is a row of two halves: what a set adds to the Z part in hand, and the set.
class Phases {
 public:
  Phases(const Context& context, View basis, std::size_t qubits, LocalForm::Aim aim)
      : context_(context),
        basis_(basis),
        half_(basis.words() / 2),
        storage_(context.matrix(qubits + 1, basis.columns)),
        changes_(view(storage_)),
        chosen_(changes_.row(qubits)),
        z_rows_(qubits),
        owners_(qubits),
        free_(index_range(0, qubits)) {
    const Pivots pivots = eliminate(context, basis);
    for (std::size_t i = 0; i < pivots.rank(); ++i) {
      const std::size_t column = pivots.columns[i];
      basis.set(i, column, 1);
      if (column < qubits) ++x_rank_;
      if (column >= qubits) z_rows_[column - half_ * word_bits] = basis.row(i) + half_;
    }
    for (std::size_t j = 0; j < qubits; ++j) changes_.set(j, half_ * word_bits + j, 1);
    if (aim == LocalForm::Aim::speed && x_rank_ > 2 * dense_sums) lower_dense_sums();
    for (std::size_t i = 0; i < x_rank_; ++i) {
      if (i % 64 == 63) context.monitor->advance();
      lower(basis.row(i));
    }
  }

  bool is_chosen(std::size_t qubit) const { return holds(chosen_ + half_, qubit); }

  /// Visits a basis of the sets that keep the code, each as a row.
  template <class Visit>
  void for_each_free_set(Visit visit) const {
    for (const std::size_t c : free_)
      visit(changes_.block(c, half_ * word_bits, 1, z_rows_.size()));
  }

 private:
  static constexpr std::size_t dense_sums = 24;

  static bool holds(const Word* set, std::size_t j) {
    return (set[j / word_bits] >> j % word_bits & 1) != 0;
  }

  /// Fills in the first half of a change. The rows without an X part may be added at will.
  void evaluate(Word* change, const Word* x) const {
    for (std::size_t w = 0; w < half_; ++w) change[w] = change[half_ + w] & x[w];
    for (std::size_t w = 0; w < half_; ++w) {
      for (Word rest = change[half_ + w] & x[w]; rest != 0; rest &= rest - 1) {
        const Word* row = z_rows_[w * word_bits + static_cast<std::size_t>(std::countr_zero(rest))];
        if (row != nullptr) context_.kernels->add(change, change, row, half_);
      }
    }
  }

  /// Clears each bit that an earlier change leads with. Returns the first bit that is left, if any.
  std::optional<std::size_t> reduce(Word* change, bool stops_at_first) const {
    for (std::size_t w = 0; w < half_; ++w) {
      for (Word passed = 0; (change[w] & ~passed) != 0;) {
        const auto bit = static_cast<std::size_t>(std::countr_zero(change[w] & ~passed));
        const Word* owner = owners_[w * word_bits + bit];
        if (owner == nullptr && stops_at_first) return w * word_bits + bit;
        if (owner != nullptr) context_.kernels->add(change, change, owner, 2 * half_);
        passed |= Word{1} << bit;
      }
    }
    return std::nullopt;
  }

  /// Each rules out about half of the sets, where a sparse row rules out a few. Which rows they
  /// take is fixed, so the order in which images are compared still is.
  void lower_dense_sums() {
    for (gi::Hash sum = 0; sum < dense_sums && !free_.empty(); ++sum, context_.monitor->advance()) {
      std::vector<Word> row(2 * half_);
      for (std::size_t i = 0; i < x_rank_; ++i) {
        if ((gi::mix(i + 1) >> sum & 1) != 0)
          context_.kernels->add(row.data(), row.data(), basis_.row(i), row.size());
      }
      lower(row.data());
    }
  }

  /// Makes the row's Z part least, and writes that into it.
  void lower(Word* row) {
    std::erase_if(free_, [&](std::size_t c) {
      evaluate(changes_.row(c), row);
      const auto lead = reduce(changes_.row(c), true);
      if (!lead) return false;
      owners_[leads_.emplace_back(*lead)] = changes_.row(c);
      return true;
    });
    evaluate(chosen_, row);
    for (std::size_t w = 0; w < half_; ++w) chosen_[w] ^= row[half_ + w];
    if (!leads_.empty()) reduce(chosen_, false);
    std::copy_n(chosen_, half_, row + half_);
    for (; !leads_.empty(); leads_.pop_back()) owners_[leads_.back()] = nullptr;
  }

  const Context& context_;
  View basis_;
  std::size_t half_;  // in words
  std::size_t x_rank_ = 0;
  Matrix storage_;
  View changes_;
  Word* chosen_;
  std::vector<const Word*> z_rows_;  // the Z parts of those rows, by their pivots
  std::vector<const Word*>
      owners_;     // the changes that the row in hand uses up, by their first bits
  Indices leads_;  // those bits
  Indices free_;   // the other changes
};

}  // namespace

LocalForm::LocalForm(const Context& context, Matrix rows, LocalGroup* group, Aim aim)
    : gates(marking_frames(context, rows, group)) {
  constexpr Clifford phase{Pauli::y, Pauli::z};
  for (Clifford& gate : gates) gate = inverse(gate);
  apply_gates(view(rows), gates);
  basis = in_padded_halves(context, view(rows));
  const Phases phases(context, view(basis), gates.size(), aim);
  if (group != nullptr) {
    phases.for_each_free_set([&](ConstView set) {
      group->order_factors.push_back(2);
      LocalGates& generator = group->generators.emplace_back();
      for_each_entry(set, 0, [&](std::size_t j, Element /*one*/) {
        generator.emplace_back(j, inverse(gates[j]) * phase * gates[j]);
      });
    });
  }
  for (std::size_t j = 0; j < gates.size(); ++j) {
    if (phases.is_chosen(j)) gates[j] = phase * gates[j];
  }
}

}  // namespace codequiv::detail
