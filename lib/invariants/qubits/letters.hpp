// Light Pauli strings as binary words with a coordinate for each letter: 3j, 3j + 1 and 3j + 2
// stand for X, Z and Y on qubit j. A string's weight is then that of its word, so the tools for
// binary codes find them.
#pragma once

#include "lib/code/qubits/paulis.hpp"
#include "lib/invariants/words/word_pool.hpp"

namespace codequiv::detail {

constexpr gi::Vertex letter_coordinate(std::size_t qubit, Pauli letter) {
  return static_cast<gi::Vertex>(3 * qubit + bits_of(letter) - 1);
}
constexpr Pauli letter_of(gi::Vertex coordinate) { return static_cast<Pauli>(coordinate % 3 + 1); }

/// A row for each interleaved string.
Matrix letter_rows(const Context& context, ConstView strings);
/// A row for each qubit, with its three letters.
Matrix letter_triples(const Context& context, std::size_t qubits);
/// The sets of letters whose product is one of these strings. Those two span it.
Code letter_code(const Context& context, ConstView strings);

/// Offers a pool one interleaved row, which is not zero. From any thread.
void offer_string(ConstView string, WordPool& pool);

}  // namespace codequiv::detail
