#include "lib/invariants/qubits/pauli_sides.hpp"

#include "field/dense/elimination.hpp"
#include "lib/base/sampler.hpp"

namespace codequiv::detail {

PauliSides::PauliSides(const Context& context, const Code& code, std::size_t capacity)
    : SparseSides(context, letter_code(context, view(basis_of(context, SystematicForm::of(code)))),
                  capacity),
      words_(context, code),
      commutant_(basis_of(context, commutant(context, SystematicForm::of(code)))) {
  bundle_ = 3;
  sides_[0].span = Membership(
      context, row_space(context, letter_triples(context, code.length() / 2)).into_code());
}

bool PauliSides::enumerate(std::size_t /*s*/, WordPool& pool, Count budget) {
  if (words_.ideal_cost(pool.bound()) > budget || words_.cost(pool.bound()) > budget) return false;
  words_.fill(pool);
  return true;
}

// A string is a row of the echelon form, or the sum of two neighbours, if it acts on just one of
// the qubits that have pivots.
Count PauliSides::sample() {
  const std::size_t n = commutant_.columns() / 2;
  const Count each = cost_of_block({2, 2 * n, commutant_.rows(), 0}).value() / 2;
  Count cost = 0;
  for (; cost < std::min(budget_, each * 4); cost = cost + each) {
    const Indices qubits = Sampler(context_, samples_++).permutation(n);
    Matrix storage = image_of(context_, view(commutant_), {qubits});
    const View rows = view(storage);
    const Indices pivots = eliminate(context_, rows).columns;
    for (std::size_t i = 0; i < rows.rows; ++i) rows.set(i, pivots[i], 1);
    add_checks(rows, qubits);
    for (std::size_t i = 0; i + 1 < rows.rows; ++i) {
      if (pivots[i] / 2 != pivots[i + 1] / 2) continue;
      context_.kernels->add(rows.row(i), rows.row(i), rows.row(i + 1), rows.words());
      add_checks(rows.row_range(i, 1), qubits);
    }
  }
  return cost;
}

void PauliSides::add_checks(ConstView strings, IndexSpan qubits) {
  constexpr std::size_t most_bits = 40;
  for (std::size_t i = 0; i < strings.rows; ++i) {
    std::size_t bits = 0;
    for (std::size_t w = 0; w < strings.words() && bits <= most_bits; ++w)
      bits += static_cast<std::size_t>(std::popcount(strings.row(i)[w]));
    if (bits > most_bits) continue;
    std::vector<gi::Vertex> support;
    for_each_letter(strings, i, [&](std::size_t j, Pauli letter) {
      for (const Pauli other : {Pauli::x, Pauli::z, Pauli::y}) {
        if (other != letter) support.push_back(letter_coordinate(qubits[j], other));
      }
    });
    std::ranges::sort(support);
    sides_[1].store.add(support, std::vector<Element>(support.size(), 1));
  }
}

}  // namespace codequiv::detail
