#include <codequiv/canonical.hpp>

#include "lib/api/canonical_hash.hpp"
#include "lib/base/call.hpp"
#include "lib/code/qubits/paulis.hpp"
#include "lib/solve/labelling.hpp"
#include "lib/solve/wider_groups.hpp"

namespace codequiv {
namespace {

using namespace detail;

std::string hash_of(const std::vector<Matrix>& matrices, const Options& options, Monitor& monitor) {
  constexpr std::array<std::pair<std::string_view, char>, 3> names{
      {{"permutation", 'c'}, {"monomial", 'm'}, {"semilinear", 's'}}};
  const auto [name, prefix] = names.at(static_cast<std::size_t>(options.group));
  return prefix + std::to_string(options.form) + ':' + digest_of(matrices, name, monitor);
}

}  // namespace

CanonicalForm canonical_form(const Code& code, const Options& options) {
  return canonical_form(std::vector{code}, options);
}

CanonicalForm canonical_form(const std::vector<Code>& codes, const Options& options) {
  const ColouredCodes whole = uncoloured(codes, options.group);
  const Schedule& schedule = schedule_of_form(options.form);
  Call call(options);
  const Context context = call.context(codes[0].field());
  std::optional<Relabelled> least;
  Map map;
  for (unsigned e = 0; e < twist_count(context.field, options.group); ++e) {
    const std::optional<ColouredCodes> conjugate =
        e == 0 ? std::nullopt : std::optional(conjugated(context, whole, e));
    const ColouredCodes& twisted = conjugate ? *conjugate : whole;
    const gi::Permutation labelling = solve(context, twisted, {.form = &schedule}).labelling;
    Indices permutation(labelling.begin(), labelling.end());
    Relabelled form(context, twisted, permutation);
    if (least && std::is_gteq(form.compare(*least))) continue;
    map = {std::move(permutation), std::move(form.scalars), e};
    least = std::move(form);
  }
  if (options.group != Group::permutation) map.scalars.resize(whole.length(), 1);
  std::string hash = hash_of(least->bases, options, call.monitor());
  return {std::move(least->bases), std::move(map), std::move(hash)};
}

// The map of the first, and then the inverse of the second's.
std::optional<Map> map_between(const CanonicalForm& a, const CanonicalForm& b) {
  if (a.hash != b.hash || a.matrices != b.matrices) return std::nullopt;
  const Field& field = a.matrices.at(0).field();
  const unsigned back = field.degree() - b.map.frobenius;
  Map map{a.map.permutation, a.map.scalars, (a.map.frobenius + back) % field.degree(),
          a.map.cliffords};
  for (std::size_t j = 0; j < map.permutation.size(); ++j) {
    const std::size_t place = b.map.permutation.at(j);
    map.permutation.at(place) = a.map.permutation[j];
    if (!map.cliffords.empty())
      map.cliffords.at(place) = inverse(b.map.cliffords.at(j)) * a.map.cliffords[j];
    if (map.scalars.empty()) continue;
    map.scalars.at(place) =
        field.frobenius(field.multiply(a.map.scalars[j], field.inverse(b.map.scalars.at(j))), back);
  }
  return map;
}

}  // namespace codequiv
