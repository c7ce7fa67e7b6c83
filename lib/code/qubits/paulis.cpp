#include "lib/code/qubits/paulis.hpp"

#include "field/dense/transpose.hpp"

namespace codequiv::detail {
namespace {

/// For each interleaved column, its place in (X | Z).
Indices places_in_halves(std::size_t columns) {
  Indices places(columns);
  for (std::size_t j = 0; j < columns; ++j) places[j] = j % 2 * (columns / 2) + j / 2;
  return places;
}

Matrix with_columns(const Context& context, ConstView rows, IndexSpan columns) {
  Matrix result = context.matrix(rows.rows, columns.size());
  select_columns(context, view(result), rows, columns);
  return result;
}

}  // namespace

Matrix interleaved(const Context& context, ConstView halves) {
  return with_columns(context, halves, places_in_halves(halves.columns));
}

Matrix in_halves(const Context& context, ConstView rows) {
  return with_columns(context, rows, inverse_permutation(places_in_halves(rows.columns)));
}

Indices columns_of_qubits(IndexSpan qubits) {
  Indices columns(2 * qubits.size());
  for (std::size_t j = 0; j < columns.size(); ++j) columns[j] = 2 * qubits[j / 2] + j % 2;
  return columns;
}

Code pauli_span(const Context& context, const StabiliserCode& code) {
  return row_space(context, interleaved(context, view(code.rows()))).into_code();
}

// The symplectic product is the Euclidean one with X and Z exchanged.
SystematicForm commutant(const Context& context, const SystematicForm& form) {
  SystematicForm dual = dual_form(context, form);
  for (std::size_t& j : dual.order) j ^= 1;
  return dual;
}

void apply_gates(View rows, std::span<const Clifford> gates) {
  std::vector<std::pair<Word, Word>> images(rows.words());  // of X and of Z, on each qubit
  for (std::size_t j = 0; j < gates.size(); ++j) {
    images[j / 32].first |= Word{bits_of(gates[j].x)} << j % 32 * 2;
    images[j / 32].second |= Word{bits_of(gates[j].z)} << j % 32 * 2;
  }
  for (std::size_t i = 0; i < rows.rows; ++i) {
    for (std::size_t w = 0; w < images.size(); ++w) {
      Word& word = rows.row(i)[w];
      word =
          ((word & x_bits) * 3 & images[w].first) ^ ((word >> 1 & x_bits) * 3 & images[w].second);
    }
  }
}

bool is_map_on_qubits(const Map& map, std::size_t qubits) {
  Indices sorted = map.permutation;
  std::ranges::sort(sorted);
  return sorted == index_range(0, qubits) && map.scalars.empty() && map.frobenius == 0 &&
         (map.cliffords.empty() || map.cliffords.size() == qubits) &&
         std::ranges::all_of(map.cliffords, is_gate);
}

Matrix image_of(const Context& context, ConstView rows, const Map& map) {
  Matrix image = with_columns(context, rows, columns_of_qubits(map.permutation));
  if (!map.cliffords.empty()) apply_gates(view(image), map.cliffords);
  return image;
}

}  // namespace codequiv::detail
