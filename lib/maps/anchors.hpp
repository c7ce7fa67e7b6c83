#pragma once

#include "lib/maps/map_group.hpp"

namespace codequiv::detail {

/// A basis of a hull, in systematic form on the coordinates that have been *anchored* so far.
///
/// The words that vanish on the anchors are the *remaining* hull. A coordinate is *known* if they
/// all vanish there too. The anchored words are fixed only up to the remaining hull, so only their
/// entries at known coordinates are invariant. Coordinates with equal columns in the remaining hull
/// form a *class*; the classes are invariant, though their columns and numbers are not.
class Anchors {
 public:
  /// Columns that the group can make equal form a class.
  Anchors(const Context& context, Matrix basis, const MapGroup& group);

  /// Anchors, in this order, each of the coordinates that is still not known at its turn.
  Anchors with(const Context& context, IndexSpan coordinates) const;

  const Indices& coordinates() const { return coordinates_; }
  /// The anchored words, then the remaining hull.
  ConstView basis() const { return view(basis_); }
  /// Row a is 1 at anchor a, and 0 at the others.
  ConstView words() const { return view(basis_).row_range(0, coordinates_.size()); }

  bool is_known(std::size_t j) const { return class_of_[j] == 0; }
  std::size_t class_of(std::size_t j) const { return class_of_[j]; }
  std::size_t class_count() const { return class_sizes_.size(); }
  std::size_t class_size(std::size_t j) const { return class_sizes_[class_of_[j]]; }

  /// The multiple that the column is of its class's.
  Element multiple(std::size_t j) const { return multiples_.empty() ? 1 : multiples_[j]; }

  /// Subtracts anchored words from a row until it vanishes on the anchors.
  void clear(const Context& context, View row) const;

 private:
  void anchor(const Context& context, std::size_t j);
  void find_classes(const Context& context);

  Matrix basis_;
  const MapGroup* group_;
  std::vector<Element> multiples_;
  Indices coordinates_;
  Indices class_of_;
  Indices class_sizes_;
};

}  // namespace codequiv::detail
