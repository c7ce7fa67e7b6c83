#pragma once

#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

/// The codes on some coordinates, where each whole code is the direct sum of this and the rest.
struct Summand {
  Indices coordinates;
  ColouredCodes codes;
};

/// The finest decomposition, which is unique (Slepian). None, if there is only one part.
std::vector<Summand> direct_summands(const Context& context, const ColouredCodes& whole);

}  // namespace codequiv::detail
