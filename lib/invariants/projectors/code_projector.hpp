#pragma once

#include "lib/invariants/projectors/anchored_projector.hpp"

namespace codequiv::detail {

/// One code's projector and hull, before any anchor. Its rows and columns are the *places* of the
/// code's systematic form. The context must outlive it.
struct CodeProjector {
  /// Any scalars of the group must keep the inner product, or else the Gram matrix is zero.
  CodeProjector(const Context& context, const SystematicForm& form, GramInverse gram,
                const MapGroup& group = MapGroup::permutations());

  std::size_t hull_dimension() const { return unanchored->across().basis().rows; }
  /// As it is if the code is its own hull.
  bool is_zero() const { return hull_dimension() == dimension; }
  /// A basis, on the coordinates.
  Matrix hull(const Context& context) const;
  /// How many anchors it needs beside these coordinates.
  std::size_t anchors_beside(const Context& context, gi::VertexSpan fixed) const;

  const MapGroup* group;
  ScalarPower scalars;
  std::size_t dimension;
  unsigned frobenius;
  Indices coordinate;  ///< Of each place.
  Indices place;
  std::shared_ptr<const AnchoredProjector> unanchored;

 private:
  Reservation memory_;
  std::optional<Projector> sigma_;
  Matrix zeros_;  // one row, in its stead
};

}  // namespace codequiv::detail
