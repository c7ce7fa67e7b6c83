#include "lib/invariants/qubits/letters.hpp"

namespace codequiv::detail {

Matrix letter_rows(const Context& context, ConstView strings) {
  Matrix rows = context.matrix(strings.rows, strings.columns / 2 * 3);
  for (std::size_t i = 0; i < strings.rows; ++i) {
    for_each_letter(strings, i, [&](std::size_t j, Pauli letter) {
      view(rows).set(i, letter_coordinate(j, letter), 1);
    });
  }
  return rows;
}

Matrix letter_triples(const Context& context, std::size_t qubits) {
  context.monitor->require_memory("the letters",
                                  2 * matrix_bytes(context.field, qubits, 3 * qubits));
  Matrix rows = context.matrix(qubits, 3 * qubits);
  for (std::size_t j = 0; j < rows.columns(); ++j) view(rows).set(j / 3, j, 1);
  return rows;
}

Code letter_code(const Context& context, ConstView strings) {
  const Matrix triples = letter_triples(context, strings.columns / 2);
  Matrix rows = context.matrix(triples.rows() + strings.rows, triples.columns());
  copy(view(rows).row_range(0, triples.rows()), view(triples));
  copy(view(rows).row_range(triples.rows(), strings.rows), view(letter_rows(context, strings)));
  return row_space(context, std::move(rows)).into_code();
}

void offer_string(ConstView string, WordPool& pool) {
  std::vector<gi::Vertex> support;
  for_each_letter(string, 0, [&](std::size_t j, Pauli letter) {
    support.push_back(letter_coordinate(j, letter));
  });
  pool.add(support, std::vector<Element>(support.size(), 1));
}

}  // namespace codequiv::detail
