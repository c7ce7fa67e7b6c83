// Pauli strings as the search holds them: binary rows in which bits 2j and 2j + 1 are the X and Z
// parts of qubit j. So those two bits are the number of its Pauli, and a product is an exclusive
// or.
#pragma once

#include <algorithm>
#include <array>

#include <codequiv/stabiliser.hpp>

#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

constexpr unsigned bits_of(Pauli letter) { return static_cast<unsigned>(letter); }
constexpr Pauli operator*(Pauli a, Pauli b) { return static_cast<Pauli>(bits_of(a) ^ bits_of(b)); }

/// First `inner`, and then `outer`.
constexpr Clifford operator*(Clifford outer, Clifford inner) {
  return {outer(inner.x), outer(inner.z)};
}
/// The matrix has determinant 1, so its inverse exchanges the two entries of its diagonal.
constexpr Clifford inverse(Clifford gate) {
  return {static_cast<Pauli>((bits_of(gate.x) & 2) | bits_of(gate.z) >> 1),
          static_cast<Pauli>((bits_of(gate.z) & 1) | (bits_of(gate.x) & 1) << 1)};
}
/// Whether the images of X and Z are those of a gate.
constexpr bool is_gate(Clifford images) {
  return images.x != Pauli::identity && images.z != Pauli::identity && images.x != images.z &&
         (bits_of(images.x) | bits_of(images.z)) < 4;
}
inline constexpr std::array<Clifford, 6> all_gates{{{Pauli::x, Pauli::z},
                                                    {Pauli::y, Pauli::z},
                                                    {Pauli::z, Pauli::x},
                                                    {Pauli::y, Pauli::x},
                                                    {Pauli::x, Pauli::y},
                                                    {Pauli::z, Pauli::y}}};

inline constexpr Word x_bits = 0x5555'5555'5555'5555;

constexpr char name_of(Pauli letter) { return "IXZY"[bits_of(letter)]; }
/// Stim writes the identity as '_', and others as '.'.
constexpr bool is_pauli_letter(char c) {
  return (c >= 'X' && c <= 'Z') || c == 'I' || c == '_' || c == '.';
}
constexpr Pauli pauli_named(char c) {
  return c == 'X' ? Pauli::x : c == 'Y' ? Pauli::y : c == 'Z' ? Pauli::z : Pauli::identity;
}

inline bool anticommute(const Word* a, const Word* b, std::size_t words) {
  Word sum = 0;
  for (std::size_t w = 0; w < words; ++w) sum ^= (a[w] >> 1 & b[w]) ^ (a[w] & b[w] >> 1);
  return std::popcount(sum & x_bits) % 2 != 0;
}

/// In a matrix (X | Z).
inline void set_in_halves(View rows, std::size_t i, std::size_t qubit, Pauli letter) {
  rows.set(i, qubit, bits_of(letter) % 2);
  rows.set(i, rows.columns / 2 + qubit, bits_of(letter) / 2);
}

inline Pauli letter_at(ConstView rows, std::size_t i, std::size_t qubit) {
  return static_cast<Pauli>(rows.row(i)[qubit / 32] >> qubit % 32 * 2 & 3);
}

/// Calls visit(qubit, letter) for the qubits that row i acts on, in order.
template <class Visit>
void for_each_letter(ConstView rows, std::size_t i, Visit visit) {
  for (std::size_t w = 0; w < rows.words(); ++w) {
    for (Word rest = rows.row(i)[w]; rest != 0;) {
      const auto pair = static_cast<unsigned>(std::countr_zero(rest)) / 2;
      visit(32 * w + pair, static_cast<Pauli>(rest >> 2 * pair & 3));
      rest &= ~(Word{3} << 2 * pair);
    }
  }
}

/// From (X | Z), and back.
Matrix interleaved(const Context& context, ConstView halves);
Matrix in_halves(const Context& context, ConstView rows);
/// The two columns of each of these qubits.
Indices columns_of_qubits(IndexSpan qubits);

/// The span of the given rows, interleaved.
Code pauli_span(const Context& context, const StabiliserCode& code);
/// All the strings that commute with a code's.
SystematicForm commutant(const Context& context, const SystematicForm& form);

/// Applies gates[j] to qubit j of every row.
void apply_gates(View rows, std::span<const Clifford> gates);

/// Whether it is a permutation of so many qubits, with a gate for each or with none.
bool is_map_on_qubits(const Map& map, std::size_t qubits);
/// The rows under such a map.
Matrix image_of(const Context& context, ConstView rows, const Map& map);

}  // namespace codequiv::detail
