#pragma once

#include "lib/code/projector.hpp"
#include "lib/maps/anchors.hpp"

namespace codequiv::detail {

/// Sigma with its ambiguity spent on making the anchors' rows and columns zero, a row at a time and
/// never as a whole. Immutable, so that going back up the search tree is dropping one.
///
/// Entry (u, v) is invariant if u is known to down() and v to across(). If only u is, its row is
/// still invariant up to a constant on each class. With nothing left to anchor, it is the projector
/// of the code shortened at the anchors.
class AnchoredProjector {
 public:
  /// The context and Sigma must outlive this, and all that is made from it.
  AnchoredProjector(const Context& context, ConstView sigma, Hull hull, bool symmetric,
                    const MapGroup& group = MapGroup::permutations());

  AnchoredProjector with_anchors(IndexSpan coordinates) const;

  const Anchors& across() const { return *across_; }
  const Anchors& down() const { return *down_; }
  /// The coordinates that are not known to both.
  const Indices& unknown() const { return unknown_; }

  /// Sigma as it was given.
  ConstView unanchored() const { return sigma_; }
  /// Row u, in Sigma itself or else in `scratch`.
  ConstView row(std::size_t u, View scratch) const;
  Element loop(std::size_t v) const;

 private:
  void list_unknown();

  const Context* context_;
  ConstView sigma_;
  std::shared_ptr<const Anchors> across_;
  std::shared_ptr<const Anchors> down_;  // the same one, if Sigma is symmetric
  Matrix anchor_rows_;                   // of Sigma at down_'s anchors, cleared by across_
  Indices unknown_;
};

}  // namespace codequiv::detail
