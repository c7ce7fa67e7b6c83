// Refinement by a projector that is never formed.
//
// If the vector w is constant on every cell, then w Sigma = ((w G*) M) G is invariant, and costs
// three thin products. For a random code a few rounds of that give each coordinate its own cell.
// With a hull, w must be orthogonal to it, and w Sigma is invariant only up to its words.
#pragma once

#include "gi/partition/refinement.hpp"
#include "lib/code/projector.hpp"

namespace codequiv::detail {

/// Up to `most` vectors that are constant on every cell. The cells are dealt out among them, each
/// with a non-zero value of its own.
Matrix cell_vectors(const Context& context, const gi::Partition& partition, std::size_t most);

/// How far to go by images.
struct ImageRounds {
  std::size_t count;
  std::size_t key_bits;  ///< Of the images of one coordinate in one round.
};

/// Vertex v is coordinate form.order[v]. The arguments must outlive this.
class ImplicitProjector {
 public:
  ImplicitProjector(const Context& context, const SystematicForm& form, const GramInverse& gram)
      : context_(context), form_(form), gram_(gram), hull_(context, form, gram) {}

  /// Splits cells while the rounds gain. The hull must be trivial, and over GF(2) the inverse
  /// complete. The result need not be equitable.
  void refine(gi::Refinement& refinement, ImageRounds rounds) const;

  /// One round, with any hull. Whether another may split more.
  bool split_by_images(gi::Refinement& refinement, std::size_t key_bits) const;

  /// The rows times Sigma.
  Matrix apply(ConstView rows) const;

  /// Over GF(2), for each of these vertices, which ascend, how many of them are its neighbours.
  /// The inverse must be complete.
  std::vector<gi::Refinement::Key> degrees_within(IndexSpan vertices) const;

 private:
  void split_modulo_hull(ConstView vectors, gi::Refinement& refinement) const;
  void split_by_degrees(gi::Refinement& refinement) const;

  const Context& context_;
  const SystematicForm& form_;
  const GramInverse& gram_;
  Hull hull_;
};

}  // namespace codequiv::detail
