// The solver finds permutations. Here they become maps of the group.
#pragma once

#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

/// The first map, and then the inverse of the second.
Map followed_by_inverse(const Field& field, const Map& first, const Map& second);

/// The maps onto fixed codes.
class MapsOnto {
 public:
  /// The context and codes must outlive this.
  MapsOnto(const Context& context, const ColouredCodes& target)
      : context_(context), target_(target) {}

  /// A map with this permutation and twist, which must exist. What it adds is checked on the codes.
  Map complete(const ColouredCodes& source, Indices permutation, unsigned twist);

  /// Those from the target itself that move no coordinate. Its generators are enough beside
  /// automorphisms that have these orbits.
  MapGroup::Kernel kernel(const std::vector<Indices>& orbits) const;

 private:
  Map checked(const ColouredCodes& source, Map map) const;

  const Context& context_;
  const ColouredCodes& target_;
  std::optional<Map> to_normal_form_;  // once it is needed
};

}  // namespace codequiv::detail
