#include "lib/maps/product_choice.hpp"

#include <algorithm>

#include "field/dense/entrywise.hpp"

namespace codequiv {
namespace {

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
  const auto tried = codes.group->products(context.field, method);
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

std::size_t kept_hull(const Code& code, const std::vector<std::size_t>& hulls,
                      const Options& options) {
  const Field& field = code.field();
  const auto kept = detail::MapGroup::of(options.group, field).products(field, Method::automatic);
  return kept ? hulls.at(kept->first)
              : std::min(code.dimension(), code.length() - code.dimension());
}

std::string method_name(const Field& field, const std::vector<std::size_t>& hulls,
                        const Options& options) {
  if (options.method == Method::shortening) return "shortening";
  if (hulls.size() != field.degree())
    throw std::invalid_argument("a code has one hull for each automorphism of its field");
  const auto tried = detail::MapGroup::of(options.group, field).products(field, options.method);
  if (!tried) return "anchors";
  const auto [first, last] = *tried;
  const auto least = std::min_element(hulls.begin() + first, hulls.begin() + last + 1);
  return detail::method_name(static_cast<unsigned>(least - hulls.begin()), *least);
}

}  // namespace codequiv
