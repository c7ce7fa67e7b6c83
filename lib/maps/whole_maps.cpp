#include "lib/maps/whole_maps.hpp"

#include "lib/code/map_check.hpp"
#include "lib/code/qubits/paulis.hpp"
#include "lib/maps/reductions/reduction.hpp"

namespace codequiv::detail {

Map followed_by_inverse(const Field& field, const Map& first, const Map& second) {
  const unsigned back = field.degree() - second.frobenius;
  Map map = first;
  map.frobenius = (first.frobenius + back) % field.degree();
  for (std::size_t j = 0; j < map.permutation.size(); ++j) {
    const std::size_t place = second.permutation.at(j);
    map.permutation.at(place) = first.permutation[j];
    if (!map.cliffords.empty())
      map.cliffords.at(place) = inverse(second.cliffords.at(j)) * first.cliffords[j];
    if (map.scalars.empty()) continue;
    map.scalars.at(place) = field.frobenius(
        field.multiply(first.scalars[j], field.inverse(second.scalars.at(j))), back);
  }
  return map;
}

// Both sides have one normal form. Without a kernel a map is its permutation, which was checked.
Map MapsOnto::complete(const ColouredCodes& source, Indices permutation, unsigned twist) {
  if (target_.group->kernel() == nullptr) return {std::move(permutation)};
  if (!to_normal_form_)
    to_normal_form_ = normal_form(context_, target_, index_range(0, target_.length())).map;
  const Map from = normal_form(context_, source, std::move(permutation), twist).map;
  return checked(source, followed_by_inverse(context_.field, from, *to_normal_form_));
}

// One summand of each orbit is enough, since the automorphisms carry its kernel to the others.
MapGroup::Kernel MapsOnto::kernel(const std::vector<Indices>& orbits) const {
  const MapGroup::FindKernel find = target_.group->kernel();
  if (find == nullptr) return {};
  const Indices summand_of = summand_leaders(context_, target_);
  std::set<std::size_t> wanted;
  for (const Indices& orbit : orbits) wanted.insert(summand_of[orbit[0]]);
  MapGroup::Kernel kernel = find(context_, target_, summand_of, wanted);
  for (Map& map : kernel.generators) map = checked(target_, std::move(map));
  return kernel;
}

// This does not rest on the normal form.
Map MapsOnto::checked(const ColouredCodes& source, Map map) const {
  for (std::size_t i = 0; i < source.codes.size(); ++i) {
    if (!is_same_code(context_, target_.group->image(context_, source.form(i), map),
                      target_.form(i)))
      throw std::logic_error("the scalars or gates that were found for a map failed its check");
  }
  return map;
}

}  // namespace codequiv::detail
