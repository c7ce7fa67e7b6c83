#include "lib/api/random/self_orthogonal.hpp"

#include <algorithm>

#include "field/dense/column_runs.hpp"
#include "field/dense/elimination.hpp"
#include "field/dense/entrywise.hpp"
#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"

namespace codequiv::detail {
namespace {

bool minus_one_is_square(const Field& field) { return field.order() % 4 != 3; }

/// a and b with a^2 + b^2 = -1, where b = 0 if -1 is a square.
std::pair<Element, Element> squares_of_minus_one(const Field& field, Sampler& sampler) {
  if (field.characteristic() == 2) return {1, 0};
  const Element minus_one = field.negate(1);
  for (;;) {
    // Each of these powers is the root that it should be for about half of all x.
    const Element x = sampler.element();
    const Element b = minus_one_is_square(field) ? 0 : x;
    const Element rest = field.subtract(minus_one, field.multiply(b, b));
    const Element a = field.power(minus_one_is_square(field) ? x : rest, (field.order() + 1) / 4);
    if (field.multiply(a, a) == rest) return {a, b};
  }
}

/// [I | X] with X X^T = -I, from blocks [[a, b], [-b, a]] down the diagonal.
Matrix standard_self_orthogonal(const Context& context, Sampler& sampler, std::size_t length,
                                std::size_t dimension) {
  const auto [a, b] = squares_of_minus_one(context.field, sampler);
  Matrix basis = context.matrix(dimension, length);
  for (std::size_t i = 0; i < dimension; ++i) {
    basis.set(i, i, 1);
    basis.set(i, dimension + i, a);
    if (b != 0) basis.set(i, dimension + (i ^ 1), i % 2 == 0 ? b : context.field.negate(b));
  }
  return basis;
}

/// Makes each row's sum zero, which in characteristic 2 makes the row orthogonal to itself.
void balance_rows(const Field& field, View rows) {
  for (std::size_t i = 0; i < rows.rows; ++i) {
    Element sum = 0;
    for (std::size_t j = 1; j < rows.columns; ++j) sum ^= rows.at(i, j);
    rows.set(i, 0, field.negate(sum));
  }
}

/// A random S with S + S^T = gram. In characteristic 2 the diagonal of `gram` is zero.
Matrix random_half(const Context& context, Sampler& sampler, ConstView gram) {
  const Field& field = context.field;
  Matrix half = sampler.matrix(gram.rows, gram.rows);
  Matrix upper = transposed(context, view(half));
  subtract(context, view(upper), gram, view(upper));
  const Element one_half = (field.characteristic() + 1) / 2;
  for (std::size_t i = 0; i < gram.rows; ++i) {
    if (field.characteristic() != 2) half.set(i, i, field.multiply(one_half, gram.at(i, i)));
    const Indices right = index_range(i + 1, gram.rows - i - 1);
    Matrix tail = context.matrix(1, right.size());
    ColumnRuns(right, view(tail).width).gather(view(tail), view(upper).row_range(i, 1));
    paste(view(half).row_range(i, 1), i + 1, view(tail));
  }
  return half;
}

/// Wall's parametrisation: if S + S^T = W W^T, then I - W^T S^-1 W keeps inner products.
void apply_random_isometry(const Context& context, Sampler& sampler, View basis) {
  Matrix w = sampler.matrix(std::min(basis.columns, basis.rows + 32), basis.columns);
  if (context.field.characteristic() == 2) balance_rows(context.field, view(w));
  const Matrix turned = transposed(context, view(w));
  const Matrix gram = symmetric_product(context, view(w), view(turned));
  Matrix s;
  do {
    s = random_half(context, sampler, view(gram));
  } while (invert(context, view(s)).rank() < s.rows());
  Matrix factors = product(context, view(product(context, basis, view(turned))), view(s));
  negate(context, view(factors));
  multiply_add(context, basis, view(factors), view(w));
}

}  // namespace

// Only a self-dual code can be missing: it needs (-1)^(n/2) to be a square.
bool has_self_orthogonal_code(const Field& field, std::size_t length, std::size_t dimension) {
  if (2 * dimension != length) return 2 * dimension < length;
  return dimension % 2 == 0 || minus_one_is_square(field);
}

Matrix random_self_orthogonal(const Context& context, Sampler& sampler, std::size_t length,
                              std::size_t dimension) {
  Matrix basis = standard_self_orthogonal(context, sampler, length, dimension);
  apply_random_isometry(context, sampler, view(basis));
  select_columns(context, view(basis), view(basis), sampler.permutation(length));
  return basis;
}

}  // namespace codequiv::detail
