// A short cut for a pair of long codes with a small hull, which forms no projector. It is not
// canonical, so it serves only to decide a pair.
//
// Both codes are refined in step by images under their implicit projectors. If that leaves cells, a
// few rows of each projector are drawn. By the birthday bound some of them correspond, and a guess
// at which lets the images go on. A guess can find a map, and never refutes one.
#pragma once

#include "gi/search/search.hpp"
#include "lib/code/projector.hpp"
#include "lib/parts/coloured_codes.hpp"

namespace codequiv::detail {

/// One code whose columns are not scaled, and the inverse of its Gram matrix.
struct InvertedCode {
  const ColouredCodes& code;
  const GramInverse& gram;
};

/// Whether match_by_images() applies, and is likely to repay its cost.
bool suits_images(const ColouredCodes& codes, const GramInverse& gram);

/// The codes have the same shape, product and dimension of the hull. Vertex v is coordinate
/// form.order[v], and a map has passed carries_onto().
gi::Match match_by_images(const Context& context, InvertedCode a, InvertedCode b);

}  // namespace codequiv::detail
