#include "lib/search/product_choice.hpp"

#include <algorithm>

#include "field/dense/entrywise.hpp"
#include "lib/code/schur_product.hpp"

namespace codequiv {
namespace {

/// The least and greatest e to try. Those past m / 2 only transpose an earlier product. Scalars
/// keep one product over GF(3) and GF(4), and none beyond.
std::optional<std::pair<unsigned, unsigned>> exponents(const Field& field, Method method,
                                                       bool scaled) {
  if (const detail::IsometricPower power(field); scaled)
    return power.exponent == 1 ? std::optional(std::pair(power.frobenius, power.frobenius))
                               : std::nullopt;
  return std::pair(method == Method::hermitian && field.degree() > 1 ? 1 : 0,
                   method == Method::projector ? 0 : field.degree() / 2);
}

/// Under the product that is always zero, the whole code is its hull.
detail::GramInverse zero_gram(const detail::Context& context, std::size_t k) {
  Matrix identity = context.matrix(k, k);
  add_identity(context, detail::view(identity));
  return {.kernels = {identity, identity}};
}

}  // namespace

void detail::begin_projectors(const Context& context, const ColouredCodes& codes, int copies) {
  double bytes = 0;
  double work = 0;
  for (std::size_t i = 0; i < codes.codes.size(); ++i) {
    bytes += 3 * codes.form(i).bytes();
    work += Projector::work(codes.form(i));
  }
  context.monitor->require_memory("the hulls", copies * bytes);
  context.monitor->begin("projectors", copies * work);
}

std::vector<detail::ProductChoice> detail::choose_products(const Context& context,
                                                           const ColouredCodes& codes,
                                                           Method method) {
  const auto tried = exponents(context.field, method, codes.scaled);
  std::vector<ProductChoice> choices(codes.codes.size());
  for (std::size_t i = 0; i < choices.size(); ++i) {
    ProductChoice& choice = choices[i];
    if (!tried) {
      choice.gram = zero_gram(context, codes.codes[i].dimension());
      continue;
    }
    const auto [first, last] = *tried;
    for (unsigned e = first; e == first || (e <= last && choice.gram.hull() != 0); ++e) {
      GramInverse gram = invert_gram(context, codes.form(i), e);
      choice.hulls.push_back(gram.hull());
      if (e == first || gram.hull() < choice.gram.hull()) choice.gram = std::move(gram);
    }
  }
  return choices;
}

std::string detail::method_name(unsigned frobenius, std::size_t hull) {
  if (hull != 0) return "anchors";
  return frobenius == 0 ? "projector" : "hermitian";
}

std::string method_name(const Field& field, const std::vector<std::size_t>& hulls,
                        const Options& options) {
  if (options.method == Method::shortening) return "shortening";
  if (hulls.size() != field.degree())
    throw std::invalid_argument("a code has one hull for each automorphism of its field");
  const auto tried = exponents(field, options.method, options.group != Group::permutation);
  if (!tried) return "anchors";
  const auto [first, last] = *tried;
  const auto least = std::min_element(hulls.begin() + first, hulls.begin() + last + 1);
  return detail::method_name(static_cast<unsigned>(least - hulls.begin()), *least);
}

}  // namespace codequiv
