#include "lib/invariants/projectors/implicit_projector.hpp"

#include <algorithm>
#include <numeric>

#include "field/dense/column_runs.hpp"
#include "field/dense/entrywise.hpp"
#include "field/dense/product.hpp"
#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"
#include "lib/base/count_kernel.hpp"

namespace codequiv::detail {
namespace {

using Keys = std::vector<gi::Refinement::Key>;

constexpr std::size_t counted_images = 3;  // in a round that cannot yet tell the hull's words apart

Matrix rows_of(const Context& context, ConstView matrix, IndexSpan rows) {
  Matrix chosen = context.matrix(rows.size(), matrix.columns);
  gather_rows(view(chosen), matrix, rows);
  return chosen;
}

void split_by_columns(const Context& context, ConstView rows, gi::Refinement& refinement) {
  const Matrix turned = transposed(context, rows);
  const ConstView by_vertex = view(turned);
  Keys keys(by_vertex.rows);
  for (std::size_t v = 0; v < keys.size(); ++v) {
    keys[v] = std::accumulate(by_vertex.row(v), by_vertex.row(v) + by_vertex.words(), gi::Hash{0},
                              gi::combine);
  }
  refinement.split_all(keys);
}

/// By how many columns equal each, which depends only on the span of the rows.
void split_by_repeats(const Context& context, ConstView rows, gi::Refinement& refinement) {
  const Indices first = first_equal_rows(view(transposed(context, rows)));
  Keys repeats(first.size());
  for (const std::size_t v : first) ++repeats[v];
  for (std::size_t v = 0; v < first.size(); ++v) repeats[v] = repeats[first[v]];
  refinement.split_all(repeats);
}

/// The first rows of `words` span the hull, on which the products with `tests` are coordinates.
/// They become the basis that is dual to the tests, and the other rows orthogonal to the tests.
void normalise(const Context& context, View words, ConstView tests) {
  const std::size_t h = tests.rows;
  Matrix values = product(context, words, view(transposed(context, tests)));
  const View change = view(values).row_range(0, h);
  const View excess = view(values).row_range(h, words.rows - h);
  invert(context, change);
  const Matrix basis = product(context, change, words.row_range(0, h));
  copy(words.row_range(0, h), view(basis));
  negate(context, excess);
  multiply_add(context, words.row_range(h, excess.rows), excess, view(basis));
}

}  // namespace

Matrix cell_vectors(const Context& context, const gi::Partition& partition, std::size_t most) {
  const std::size_t count = std::min<std::size_t>(partition.cell_count(), most);
  Matrix vectors = context.matrix(count, partition.order());
  const View rows = view(vectors);
  const Element units = context.field.order() - 1;
  for (gi::Cell cell = 0, i = 0; cell < partition.order(); cell += partition.size(cell), ++i) {
    const std::size_t row = i % count;
    const Element value = 1 + gi::mix(cell) % units;
    for (const gi::Vertex v : partition.members(cell)) rows.set(row, v, value);
  }
  return vectors;
}

Matrix ImplicitProjector::apply(ConstView rows) const {
  const std::size_t k = form_.dimension();
  Matrix factors = context_.matrix(rows.rows, k);
  Matrix rest = context_.matrix(rows.rows, rows.columns - k);
  ColumnRuns(index_range(0, k), rows.width).gather(view(factors), rows);
  ColumnRuns(index_range(k, rest.columns()), rows.width).gather(view(rest), rows);
  multiply_add(context_, view(factors), view(rest), view(gram_.adjoint));
  return encode(context_, form_, view(gram_.inverse.apply(context_, view(factors))));
}

// Where images stall over GF(2), counting in the integers gets them going again.
void ImplicitProjector::refine(gi::Refinement& refinement, ImageRounds rounds) const {
  assert(gram_.hull() == 0);
  const gi::Partition& partition = refinement.partition();
  for (std::size_t round = 0; round < rounds.count && !partition.is_discrete(); ++round) {
    const gi::Vertex before = partition.cell_count();
    if (context_.field.order() == 2 && round == 1) {
      split_by_degrees(refinement);
    } else {
      split_by_images(refinement, rounds.key_bits);
    }
    if (partition.cell_count() == before) return;
  }
}

bool ImplicitProjector::split_by_images(gi::Refinement& refinement, std::size_t key_bits) const {
  const gi::Partition& partition = refinement.partition();
  const gi::Vertex before = partition.cell_count();
  const Matrix vectors = cell_vectors(context_, partition, key_bits / entry_width(context_.field));
  if (gram_.hull() > 0) {
    split_modulo_hull(view(vectors), refinement);
  } else {
    split_by_columns(context_, view(apply(view(vectors))), refinement);
    // Over GF(2), 1 Sigma is a word and 1 - 1 Sigma one of the dual, so their images tell no more.
    if (context_.field.order() == 2 && partition.cell_count() == 2) return false;
  }
  return partition.cell_count() > before && !partition.is_discrete();
}

// A kernel's basis and the pivots depend only on a row space, so not on the hull's basis.
void ImplicitProjector::split_modulo_hull(ConstView vectors, gi::Refinement& refinement) const {
  const std::size_t h = gram_.hull();
  const Matrix turned = transposed(context_, vectors);
  const Matrix sums = kernel(context_, product(context_, view(hull_.down), view(turned)));
  Matrix stack = context_.matrix(h + sums.rows(), form_.length());
  const View words = view(stack);
  copy(words.row_range(0, h), view(hull_.across));
  copy(words.row_range(h, sums.rows()), view(apply(view(product(context_, view(sums), vectors)))));

  Matrix values = product(context_, view(hull_.across), view(turned));
  const Pivots pivots = eliminate(context_, view(values));
  if (pivots.rank() == h) {
    normalise(context_, words, view(rows_of(context_, vectors, pivots.columns)));
    return split_by_columns(context_, words, refinement);
  }
  if (words.rows == h) return split_by_repeats(context_, words, refinement);
  // One image at a time, since under many no column would repeat.
  for (std::size_t i = h; i < std::min(words.rows, h + counted_images); ++i) {
    if (i > h) copy(words.row_range(h, 1), words.row_range(i, 1));
    split_by_repeats(context_, words.row_range(0, h + 1), refinement);
  }
}

/// Within the smaller of two cells.
void ImplicitProjector::split_by_degrees(gi::Refinement& refinement) const {
  const gi::Partition& partition = refinement.partition();
  const gi::Cell cell = 2 * partition.size(0) <= partition.order() ? 0 : partition.size(0);
  Indices vertices(partition.members(cell).begin(), partition.members(cell).end());
  std::ranges::sort(vertices);
  const Keys degrees = degrees_within(vertices);
  Keys keys(partition.order());
  for (std::size_t i = 0; i < vertices.size(); ++i) keys[vertices[i]] = degrees[i];
  refinement.split_all(keys);
}

// With S the vertices in the information set, and X the rows of R^T for the others, the block of
// Sigma is [M_SS, Y_S^T; Y_S, Y X^T] for Y = X M. At rate 1/2 that takes 5/8 k^3 multiply-adds.
Keys ImplicitProjector::degrees_within(IndexSpan vertices) const {
  const std::size_t k = form_.dimension();
  const auto first_other = std::ranges::lower_bound(vertices, k);
  const IndexSpan informative(vertices.begin(), first_other);
  Indices others(first_other, vertices.end());
  for (std::size_t& v : others) v -= k;
  Matrix mask = context_.matrix(1, k);
  for (const std::size_t v : informative) mask.set(0, v, 1);

  Keys degrees(vertices.size());
  const gi::CountKernel count_common = count_kernel(context_);
  const auto count = [&](std::size_t i, ConstView row, const Word* among) {
    context_.monitor->advance();
    degrees[i] += count_common(row.data, among != nullptr ? among : row.data, row.words());
  };
  Matrix x = rows_of(context_, view(gram_.adjoint), others);
  const Matrix y = product(context_, view(x), gram_.inverse.matrix());
  x = transposed(context_, view(x));
  const Matrix corner = symmetric_product(context_, view(y), view(x));
  for (std::size_t j = 0; j < others.size(); ++j) {
    count(informative.size() + j, view(y).row_range(j, 1), view(mask).data);
    count(informative.size() + j, view(corner).row_range(j, 1), nullptr);
  }
  transpose(context_, view(x), view(y));
  for (std::size_t i = 0; i < informative.size(); ++i) {
    count(i, gram_.inverse.matrix().row_range(informative[i], 1), view(mask).data);
    count(i, view(x).row_range(informative[i], 1), nullptr);
  }
  return degrees;
}

}  // namespace codequiv::detail
