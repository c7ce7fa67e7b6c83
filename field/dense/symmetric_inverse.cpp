// Block inversion by a Schur complement, which needs no invertible leading block.
//
// Let M be a generalised inverse of A11, and let the rows of K span its kernel. The rows of
//
//   E = [ F  J ] = [ -A21 M  I ]
//                  [    K    0 ]
//
// span what is orthogonal, under A, to the part of the first block that M inverts. So with
// T = E A E^T, a generalised inverse of A is diag(M, 0) + E^T T^- E, and its kernel is ker(T) E.
#include "field/dense/symmetric_inverse.hpp"

#include <algorithm>

#include "field/dense/entrywise.hpp"
#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"

namespace codequiv::detail {
namespace {

struct Blocks {
  Blocks(View a, std::size_t h)
      : a11(a.block(0, 0, h, h)),
        a12(a.block(0, h, h, a.rows - h)),
        a21(a.block(h, 0, a.rows - h, h)),
        a22(a.block(h, h, a.rows - h, a.rows - h)) {}

  View a11, a12, a21, a22;
};

/// F, once A11 holds M.
Matrix first_columns(const Context& context, const Blocks& a, ConstView kernel) {
  Matrix f = context.matrix(a.a21.rows + kernel.rows, a.a21.columns);
  const View top = view(f).row_range(0, a.a21.rows);
  multiply_add(context, top, a.a21, a.a11);
  negate(context, top);
  copy(view(f).row_range(top.rows, kernel.rows), kernel);
  return f;
}

/// The first columns of T are J A22 + F A12, and the corner K A11 K^T is zero.
Matrix schur_complement(const Context& context, const Blocks& a, ConstView f) {
  const std::size_t r = a.a22.rows;
  Matrix t = context.matrix(f.rows, f.rows);
  copy(view(t).block(0, 0, r, r), a.a22);
  multiply_add_lower(context, view(t).block(0, 0, r, r), f.row_range(0, r), a.a12);
  multiply_add(context, view(t).block(r, 0, f.rows - r, r), f.row_range(r, f.rows - r), a.a12);
  mirror_lower(context, view(t));
  return t;
}

/// Returns the kernel.
Matrix invert_by_blocks(const Context& context, View matrix) {
  const std::size_t unit = matrix.entries_per_word();
  if (matrix.rows < std::max(2 * unit, context.tuning.inverse_cutoff))
    return invert(context, matrix).left_kernel;
  const std::size_t h = first_half(matrix);
  const std::size_t r = matrix.rows - h;
  const Blocks a(matrix, h);
  const Matrix f = first_columns(context, a, view(invert_by_blocks(context, a.a11)));
  Matrix t = schur_complement(context, a, view(f));
  // Where A11 is nearly all kernel, T is hardly smaller than A, and recursion might not end.
  const Matrix t_kernel = 2 * (t.rows() - r) > h ? invert(context, view(t)).left_kernel
                                                 : invert_by_blocks(context, view(t));
  paste(a.a22, 0, view(t).block(0, 0, r, r));
  t = product(context, view(t), view(f));
  copy(a.a21, view(t).row_range(0, r));
  multiply_add_lower(context, a.a11, view(transposed(context, view(f))), view(t));
  mirror_lower(context, matrix);

  Matrix kernel = context.matrix(t_kernel.rows(), matrix.rows);
  multiply_add(context, view(kernel).column_range(0, h), view(t_kernel), view(f));
  paste(view(kernel), h, view(t_kernel).column_range(0, r));
  return kernel;
}

}  // namespace

Inversion invert_symmetric(const Context& context, View matrix) {
  assert(matrix.rows == matrix.columns);
  Matrix kernel = invert_by_blocks(context, matrix);
  return {kernel, std::move(kernel)};
}

}  // namespace codequiv::detail
