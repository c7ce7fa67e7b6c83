#include "lib/search/product_choice.hpp"

#include <algorithm>

#include <codequiv/equivalence.hpp>

namespace codequiv {
namespace {

/// The least and greatest e to try. Those past m / 2 only transpose an earlier product.
std::pair<unsigned, unsigned> exponents(Method method, unsigned degree) {
  return {method == Method::hermitian && degree > 1 ? 1 : 0,
          method == Method::projector ? 0 : degree / 2};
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
  const auto [first, last] = exponents(method, context.field.degree());
  std::vector<ProductChoice> choices(codes.codes.size());
  for (std::size_t i = 0; i < choices.size(); ++i) {
    ProductChoice& choice = choices[i];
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

std::string method_name(const std::vector<std::size_t>& hulls, Method method) {
  if (method == Method::shortening) return "shortening";
  if (hulls.empty()) throw std::invalid_argument("a code has at least one hull");
  const auto [first, last] = exponents(method, static_cast<unsigned>(hulls.size()));
  const auto least = std::min_element(hulls.begin() + first, hulls.begin() + last + 1);
  return detail::method_name(static_cast<unsigned>(least - hulls.begin()), *least);
}

}  // namespace codequiv
