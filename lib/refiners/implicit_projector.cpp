#include "lib/refiners/implicit_projector.hpp"

#include <algorithm>
#include <numeric>

#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"
#include "lib/refiners/count_kernel.hpp"

namespace codequiv::detail {
namespace {

using Keys = std::vector<gi::Refinement::Key>;

// Canonical forms depend on both.
constexpr std::size_t key_bits = 128;    // of the images of one coordinate in one round
constexpr std::size_t most_rounds = 12;  // after which the graph is the cheaper

/// The cells are dealt out among a few vectors, each with a non-zero value of its own.
Matrix cell_vectors(const Context& context, const gi::Partition& partition) {
  const std::size_t count =
      std::min<std::size_t>(partition.cell_count(), key_bits / entry_width(context.field));
  Matrix vectors = context.matrix(count, partition.order());
  const View rows = view(vectors);
  const Element units = context.field.order() - 1;
  for (gi::Cell cell = 0, i = 0; cell < partition.order(); cell += partition.size(cell), ++i) {
    for (const gi::Vertex v : partition.members(cell))
      rows.set(i % count, v, 1 + gi::mix(cell) % units);
  }
  return vectors;
}

Matrix rows_of(const Context& context, ConstView matrix, IndexSpan rows) {
  Matrix chosen = context.matrix(rows.size(), matrix.columns);
  gather_rows(view(chosen), matrix, rows);
  return chosen;
}

}  // namespace

Matrix ImplicitProjector::apply(ConstView rows) const {
  const std::size_t k = form_.dimension();
  Matrix factors = context_.matrix(rows.rows, k);
  Matrix rest = context_.matrix(rows.rows, rows.columns - k);
  ColumnRuns(index_range(0, k)).gather(view(factors), rows);
  ColumnRuns(index_range(k, rest.columns())).gather(view(rest), rows);
  multiply_add(context_, view(factors), view(rest), view(gram_.adjoint));
  return encode(context_, form_, view(product(context_, view(factors), view(gram_.inverse))));
}

// Over GF(2) Sigma 1 is Sigma's diagonal, and Sigma keeps both of its cells' vectors, so images
// alone stall at two cells. Counting in the integers gets them going again.
void ImplicitProjector::refine(gi::Refinement& refinement) const {
  const gi::Partition& partition = refinement.partition();
  for (std::size_t round = 0; round < most_rounds && !partition.is_discrete(); ++round) {
    const gi::Vertex before = partition.cell_count();
    if (context_.field.order() == 2 && round == 1) {
      split_by_degrees(refinement);
    } else {
      split_by_images(refinement);
    }
    if (partition.cell_count() == before) return;
  }
}

void ImplicitProjector::split_by_images(gi::Refinement& refinement) const {
  const Matrix images = apply(view(cell_vectors(context_, refinement.partition())));
  const Matrix turned = transposed(context_, view(images));
  const ConstView by_vertex = view(turned);
  Keys keys(by_vertex.rows);
  for (std::size_t v = 0; v < keys.size(); ++v) {
    keys[v] = std::accumulate(by_vertex.row(v), by_vertex.row(v) + by_vertex.words(), gi::Hash{0},
                              gi::combine);
  }
  refinement.split_all(keys);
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
  const Matrix y = product(context_, view(x), view(gram_.inverse));
  x = transposed(context_, view(x));
  const Matrix corner = symmetric_product(context_, view(y), view(x));
  for (std::size_t j = 0; j < others.size(); ++j) {
    count(informative.size() + j, view(y).row_range(j, 1), view(mask).data);
    count(informative.size() + j, view(corner).row_range(j, 1), nullptr);
  }
  transpose(context_, view(x), view(y));
  for (std::size_t i = 0; i < informative.size(); ++i) {
    count(i, view(gram_.inverse).row_range(informative[i], 1), view(mask).data);
    count(i, view(x).row_range(informative[i], 1), nullptr);
  }
  return degrees;
}

}  // namespace codequiv::detail
