// The search finds permutations. Here they become maps of the monomial and semilinear groups.
#pragma once

#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

/// How many automorphisms of the field the group has.
inline unsigned twist_count(const Field& field, Group group) {
  return group == Group::semilinear ? field.degree() : 1;
}

/// Finds the scalars of maps onto fixed codes.
class ScalarSolver {
 public:
  /// The context and codes must outlive this.
  ScalarSolver(const Context& context, const ColouredCodes& target, Group group);

  /// The map of the group with this permutation and power of the Frobenius map, which must exist.
  /// It is checked on the codes.
  Map complete(const ColouredCodes& source, Indices permutation, unsigned frobenius = 0) const;

  /// For each coordinate, the least of its direct summand. None, unless there are scalars.
  Indices summands() const { return normal_ ? normal_->summands : Indices(); }

 private:
  const Context& context_;
  const ColouredCodes& target_;
  Group group_;
  std::optional<Relabelled> normal_;
};

/// As compare_codes(), for each automorphism of the field that the group has, and with a whole map.
EquivalenceResult compare_under(const Context& context, const ColouredCodes& a,
                                const ColouredCodes& b, const Options& options);

}  // namespace codequiv::detail
