// The reduction of Bardet, Otmani and Saeed-Taha. With G = [I | R] and M = (G G^T)^-1,
//
//   Sigma = G^T M G = [ M      M R     ]
//                     [ R^T M  R^T M R ].
#pragma once

#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

/// The first half of the work, which also measures the hull.
struct GramInverse {
  std::size_t hull = 0;  ///< Its dimension, k - rank(G G^T).
  Matrix inverse;        ///< M, if the hull is trivial.
  Matrix transposed_redundancy;
};

GramInverse invert_gram(const Context& context, const SystematicForm& form);

/// Sigma in the order of the systematic form: its row i is that of coordinate form.order[i].
class Projector {
 public:
  /// The hull must be trivial.
  Projector(const Context& context, const SystematicForm& form, GramInverse gram);

  ConstView matrix() const { return view(storage_).column_range(0, storage_.rows()); }

  /// The multiply-adds of invert_gram() and the constructor, and the memory that they take.
  static double work(const SystematicForm& form);
  static double bytes(const SystematicForm& form);

 private:
  Matrix storage_;  // with up to a word of spare columns
};

}  // namespace codequiv::detail
