#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace codequiv::gi {

/// The exact product of positive factors, in decimal. Group orders come as such products.
std::string decimal_product(std::span<const std::uint64_t> factors);

}  // namespace codequiv::gi
