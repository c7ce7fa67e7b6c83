#pragma once

#include "lib/code/projector.hpp"

namespace codequiv::detail {

/// The inner product that a code is searched under: the first with the smallest hull. It depends on
/// the code's class alone.
struct ProductChoice {
  GramInverse gram = {};
  std::vector<std::size_t> hulls = {};  ///< Of the products tried, up to the first that has none.
};

ProductChoice choose_product(const Context& context, const SystematicForm& form, Method method);

std::string method_name(unsigned frobenius, std::size_t hull);

}  // namespace codequiv::detail
