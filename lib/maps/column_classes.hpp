#pragma once

#include "lib/maps/map_group.hpp"

namespace codequiv::detail {

/// The coordinates of a code, in classes of those whose columns a group can make equal.
class ColumnClasses {
 public:
  ColumnClasses(const Context& context, const SystematicForm& form, const MapGroup& group);

  std::size_t count() const { return leaders_.size(); }
  /// Of each coordinate, from 0 in the order of their first members.
  const Indices& class_of() const { return class_of_; }

  /// The *folded dual*: the dual of the code on one coordinate of each class, with each entry
  /// repeated as its column is. Scalars act on it as they do on the dual.
  SystematicForm folded_dual(const Context& context) const;

 private:
  Matrix columns_;                 // as rows
  std::vector<Element> divisors_;  // that were taken out of them, if any were
  Indices class_of_;
  Indices leaders_;
};

}  // namespace codequiv::detail
