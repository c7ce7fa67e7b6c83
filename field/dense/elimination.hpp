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

/// What invert() learns of a matrix A. The kernels are bases, as rows.
struct Inversion {
  Matrix left_kernel;   ///< y A = 0.
  Matrix right_kernel;  ///< A x^T = 0.

  std::size_t rank() const { return left_kernel.columns() - left_kernel.rows(); }
};

/// Replaces a square matrix A by its inverse, in k^3 multiply-adds. If A is singular, the block on
/// its first independent rows and columns is inverted and the rest made zero. That gives an M with
/// A M A = A, which is symmetric if A is.
Inversion invert(const Context& context, View matrix);

/// All columns: those with a pivot, then the others.
Indices pivots_first(const Pivots& pivots, std::size_t columns);

/// The multiply-adds of eliminate(), for a progress report.
double elimination_work(std::size_t rows, std::size_t columns);

std::size_t rank(const Context& context, Matrix matrix);

/// The columns without a pivot, of the rows with one, after eliminate().
Matrix free_columns(const Context& context, ConstView reduced, const Pivots& pivots);

/// A basis, as rows, of the vectors x with matrix x^T = 0.
Matrix kernel(const Context& context, Matrix matrix);

}  // namespace codequiv::detail
