#include "lib/solve/wider_groups.hpp"

#include "field/arithmetic/quotients.hpp"
#include "lib/code/map_check.hpp"
#include "lib/solve/twists.hpp"

namespace codequiv::detail {

ScalarSolver::ScalarSolver(const Context& context, const ColouredCodes& target, Group group)
    : context_(context), target_(target), group_(group) {
  if (!target.group->keeps_entries())
    normal_.emplace(context, target, index_range(0, target.length()));
}

// Both sides have one normal form, so the map is the one's scalars over the other's.
Map ScalarSolver::complete(const ColouredCodes& source, Indices permutation,
                           unsigned frobenius) const {
  const std::size_t n = permutation.size();
  Map map{std::move(permutation), std::vector<Element>(group_ == Group::permutation ? 0 : n, 1),
          frobenius};
  if (!normal_) return map;
  const Relabelled from(context_, conjugated(context_, source, frobenius), map.permutation);
  const Quotients quotient(context_.field);
  for (std::size_t j = 0; j < n; ++j)
    map.scalars[j] = quotient(from.scalars[j], normal_->scalars[j]);
  for (std::size_t i = 0; i < source.codes.size(); ++i) {
    if (!carries_onto(context_, image_of(context_, source.form(i), map), target_.form(i),
                      index_range(0, n)))
      throw std::logic_error("the scalars that were found for a map failed its check");
  }
  return map;
}

EquivalenceResult compare_under(const Context& context, const ColouredCodes& a,
                                const ColouredCodes& b, const Options& options) {
  const unsigned twists = twist_count(context.field, options.group);
  auto [result, e] = compare_twists(
      context, twists, [&](unsigned power) { return conjugated(context, a, power); }, b,
      options.method);
  if (result.map)
    result.map =
        ScalarSolver(context, b, options.group).complete(a, std::move(result.map->permutation), e);
  if (!result.map && twists > 1)
    result.reason = "no automorphism of the field leads to a monomial map";
  return std::move(result);
}

}  // namespace codequiv::detail
