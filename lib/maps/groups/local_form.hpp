// The normal form of a code under gates on its qubits, which stay in their order. It takes
// polynomial time, so a search need only try permutations. docs/methods/cliffords.md has the proof.
#pragma once

#include "lib/code/qubits/paulis.hpp"

namespace codequiv::detail {

/// A gate for each of a few qubits.
using LocalGates = std::vector<std::pair<std::size_t, Clifford>>;

/// The gates that keep a code. Each generator acts within one tensor factor.
struct LocalGroup {
  std::vector<std::uint64_t> order_factors;
  std::vector<LocalGates> generators;
};

/// The first step: a gate for each qubit whose image of Z, its *mark*, depends on the code alone,
/// up to automorphisms. Any `group` gets those that move the marks.
std::vector<Clifford> marking_frames(const Context& context, Matrix basis, LocalGroup* group);

struct LocalForm {
  /// There are two normal forms. One is sooner found. In the other, the columns fall into as many
  /// direct summands as they do under any gates.
  enum class Aim { speed, splitting };

  /// The rows must be independent. Any `group` is filled in.
  LocalForm(const Context& context, Matrix rows, LocalGroup* group = nullptr, Aim aim = Aim::speed);

  /// Equal for two codes exactly if gates carry one onto the other. It is (X | Z) in reduced
  /// echelon form, with each half padded to whole words.
  Matrix basis;
  std::vector<Clifford> gates;  ///< They carry the code onto that one.
};

}  // namespace codequiv::detail
