// Most stabiliser codes that people study are CSS codes, or linear over GF(4), under some gates.
// Those gates can be found, and then every method for linear codes applies.
// docs/methods/cliffords.md has the proof.
#pragma once

#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

/// Linear codes on the qubits, in one or two *twists*: with X and Z exchanged, or conjugated.
///
/// A permutation is part of a map between two stabiliser codes exactly if it carries some twist of
/// the one onto the first of the other, and then it does so for one twist only.
struct LinearImage {
  Context context;
  std::vector<ColouredCodes> twists;
};

/// Of a code on qubits that has one tensor factor. Whether there is one depends on its class alone.
std::optional<LinearImage> linear_image(const Context& context, const ColouredCodes& whole);

}  // namespace codequiv::detail
