// Exact ways to take a problem apart. Each group says which of them are sound for it.
#pragma once

#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

/// Smaller codes, each of whose coordinates stands for a *class* of the whole's.
struct Piece {
  ColouredCodes codes;
  Indices members = {};  ///< The classes, one after another.
  Indices starts = {};   ///< Of each among them, and the end. None, if each has one member.

  IndexSpan class_of(std::size_t j) const {
    return starts.empty() ? IndexSpan(members).subspan(j, 1)
                          : IndexSpan(members).subspan(starts[j], starts[j + 1] - starts[j]);
  }
};

/// Two wholes are equivalent exactly if they have one kind and key, and their pieces can be paired
/// off as equivalent. Their maps are those of the pieces, with any order within each class.
struct Reduction {
  enum class Kind { repeats, summands, image };

  Kind kind;
  Indices key;
  std::vector<Piece> pieces;
  std::optional<Context> context = {};  ///< Of the pieces, if they have another field.
};

// Each gives nothing if it does not apply, which depends on the codes' class alone.

/// One piece. A class is the coordinates of one colour whose columns the group can make equal in
/// every generator matrix or, failing that, in every parity-check matrix. Zero columns are among
/// them. A colour of the piece stands for a former one and the size of the class.
std::optional<Reduction> fold_repeats(const Context& context, const ColouredCodes& whole);
/// The same for qubits.
std::optional<Reduction> fold_qubits(const Context& context, const ColouredCodes& whole);

/// The finest decomposition of all the codes into direct sums, which is unique (Slepian).
std::optional<Reduction> direct_summands(const Context& context, const ColouredCodes& whole);
/// For each coordinate, the least of its summand.
Indices summand_leaders(const Context& context, const ColouredCodes& whole);

/// One piece: linear codes on the qubits of a code that has one tensor factor, if gates make that a
/// CSS code or linear over GF(4). Their twists are the exchange of X and Z, or conjugation.
std::optional<Reduction> linear_image(const Context& context, const ColouredCodes& whole);

}  // namespace codequiv::detail
