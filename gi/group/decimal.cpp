#include "gi/group/decimal.hpp"

#include <algorithm>
#include <vector>

namespace codequiv::gi {
namespace {

__extension__ using Uint128 = unsigned __int128;

// Limbs below 10^15 leave room in 128 bits for a column of 10^8 products.
constexpr std::size_t limb_digits = 15;
constexpr std::uint64_t limb_base = 1'000'000'000'000'000;
using Limbs = std::vector<std::uint64_t>;  // lowest first

Limbs multiply(const Limbs& a, const Limbs& b) {
  Limbs product(a.size() + b.size());
  Uint128 column = 0;
  for (std::size_t k = 0; k < product.size(); ++k, column /= limb_base) {
    const std::size_t end = std::min(k + 1, a.size());
    for (std::size_t i = k + 1 - std::min(k + 1, b.size()); i < end; ++i) {
      column += Uint128{a[i]} * b[k - i];
    }
    product[k] = static_cast<std::uint64_t>(column % limb_base);
  }
  if (product.back() == 0) product.pop_back();
  return product;
}

Limbs product_of(std::span<const std::uint64_t> factors) {
  if (factors.empty()) return {1};
  if (factors.size() == 1)
    return factors[0] < limb_base ? Limbs{factors[0]}
                                  : Limbs{factors[0] % limb_base, factors[0] / limb_base};
  const std::size_t half = factors.size() / 2;
  return multiply(product_of(factors.first(half)), product_of(factors.subspan(half)));
}

}  // namespace

std::string decimal_product(std::span<const std::uint64_t> factors) {
  const Limbs limbs = product_of(factors);
  std::string text = std::to_string(limbs.back());
  for (auto i = limbs.size() - 1; i-- > 0;) {
    const std::string digits = std::to_string(limbs[i]);
    text.append(limb_digits - digits.size(), '0').append(digits);
  }
  return text;
}

}  // namespace codequiv::gi
