#pragma once

#include "lib/code/projector.hpp"
#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

/// The inner product that a code is searched under: the first with the smallest hull. It depends on
/// the code's class alone.
struct ProductChoice {
  GramInverse gram = {};
  std::vector<std::size_t> hulls = {};  ///< Of the products tried, up to the first that has none.
};

/// Checks the memory and starts the stage, for `copies` sets of codes of this shape.
void begin_projectors(const Context& context, const ColouredCodes& codes, int copies);

/// One for each code.
std::vector<ProductChoice> choose_products(const Context& context, const ColouredCodes& codes,
                                           Method method);

std::string method_name(unsigned frobenius, std::size_t hull);

}  // namespace codequiv::detail
