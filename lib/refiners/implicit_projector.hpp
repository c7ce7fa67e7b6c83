// Refinement by a projector that is never formed.
//
// If the vector w is constant on every cell, then w Sigma = ((w G*) M) G is invariant, and costs
// three thin products. For a random code a few rounds of that give each coordinate its own cell.
#pragma once

#include "gi/partition/refinement.hpp"
#include "lib/code/projector.hpp"

namespace codequiv::detail {

/// Vertex v is coordinate form.order[v]. The hull must be trivial, and the arguments must outlive
/// this.
class ImplicitProjector {
 public:
  ImplicitProjector(const Context& context, const SystematicForm& form, const GramInverse& gram)
      : context_(context), form_(form), gram_(gram) {}

  /// Splits cells while that is cheap. The result need not be equitable.
  void refine(gi::Refinement& refinement) const;

  /// The rows times Sigma.
  Matrix apply(ConstView rows) const;

  /// Over GF(2), for each of these vertices, which ascend, how many of them are its neighbours.
  std::vector<gi::Refinement::Key> degrees_within(IndexSpan vertices) const;

 private:
  void split_by_images(gi::Refinement& refinement) const;
  void split_by_degrees(gi::Refinement& refinement) const;

  const Context& context_;
  const SystematicForm& form_;
  const GramInverse& gram_;
};

}  // namespace codequiv::detail
