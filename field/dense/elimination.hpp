// Rank-revealing Gauss-Jordan elimination and inversion, in place and on fast products.
#pragma once

#include "field/dense/copy.hpp"
#include "field/runtime/context.hpp"

namespace codequiv::detail {

/// The outcome of an elimination. Rows with a pivot come first, in the order of their columns.
struct Pivots {
  Indices columns;  ///< Ascending: the first columns that are independent.
  Indices origins;  ///< For every row, the one that it was before. The first independent rows lead.

  std::size_t rank() const { return columns.size(); }
};

/// Brings the matrix to reduced row echelon form, but for the ones of the pivots, which are left
/// zero. A k x n matrix of rank k takes about k^2 (n - 2k/3) multiply-adds.
Pivots eliminate(const Context& context, View matrix);

/// Replaces a square matrix by its inverse in k^3 multiply-adds, if the returned rank is full.
/// Otherwise the columns without a pivot hold what eliminate() leaves there, and the others nothing
/// of use.
Pivots invert(const Context& context, View matrix);

/// The multiply-adds of eliminate(), for a progress report.
double elimination_work(std::size_t rows, std::size_t columns);

std::size_t rank(const Context& context, Matrix matrix);

/// The columns without a pivot, of the rows with one, after eliminate().
Matrix free_columns(const Context& context, ConstView reduced, const Pivots& pivots);

/// A basis, as rows, of the vectors x with matrix x^T = 0.
Matrix kernel(const Context& context, Matrix matrix);

}  // namespace codequiv::detail
