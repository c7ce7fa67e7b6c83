#include <algorithm>

#include <codequiv/random.hpp>

#include "field/dense/elimination.hpp"
#include "field/dense/entrywise.hpp"
#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"
#include "lib/api/random/self_orthogonal.hpp"
#include "lib/base/call.hpp"
#include "lib/code/systematic_form.hpp"

namespace codequiv {
namespace {

using namespace detail;

void check_feasible(const CodeParameters& wanted) {
  const auto [field, n, k, hull] = wanted;
  const std::string code = "[" + std::to_string(n) + ", " + std::to_string(k) + "] code";
  if (k > n)
    throw std::invalid_argument("there is no " + code + ": the dimension exceeds the length");
  if (hull > std::min(k, n - k)) {
    throw std::invalid_argument("the hull of a " + code + " has dimension at most " +
                                std::to_string(std::min(k, n - k)));
  }
  if (hull && !has_self_orthogonal_code(field, n, *hull)) {
    throw std::invalid_argument("there is no self-dual " + code + " over " + field.name() +
                                ": the length must be a multiple of 4");
  }
}

/// The words factors [I | R], with their column places[j] as coordinate j.
Matrix combine(const Context& context, const SystematicForm& form, const Matrix& factors,
               IndexSpan places) {
  Matrix words = encode(context, form, view(factors));
  select_columns(context, view(words), view(words), places);
  return words;
}

/// Draws until the Gram matrix is invertible, which over any field it is two times in five or more.
Matrix nondegenerate(const Context& context, const std::function<Matrix()>& draw) {
  for (;;) {
    Matrix rows = draw();
    if (rank(context, gram_matrix(context, view(rows))) == rows.rows()) return rows;
  }
}

/// A self-orthogonal H plus a non-degenerate subspace of its dual has the hull H exactly.
Matrix with_hull(const Context& context, Sampler& sampler, std::size_t n, std::size_t k,
                 std::size_t h) {
  if (h == 0) return nondegenerate(context, [&] { return sampler.matrix(k, n); });
  Matrix basis = context.matrix(k, n);
  Matrix hull = random_self_orthogonal(context, sampler, n, h);
  copy(view(basis).row_range(0, h), view(hull));
  const SystematicForm room = dual_form(context, row_space(context, std::move(hull)));
  const Indices places = inverse_permutation(room.order);
  const auto draw = [&] { return combine(context, room, sampler.matrix(k - h, n - h), places); };
  copy(view(basis).row_range(h, k - h), view(nondegenerate(context, draw)));
  return product(context, view(sampler.full_rank_matrix(k, k)), view(basis));
}

}  // namespace

Matrix random_generator_matrix(const CodeParameters& parameters, std::uint64_t seed,
                               const Options& options) {
  check_feasible(parameters);
  const auto& [field, n, k, hull] = parameters;
  Call call(options);
  call.monitor().require_memory("the code",
                                4 * matrix_bytes(field, k, n) + 32 * static_cast<double>(n));
  call.monitor().begin("drawing");
  const Context context = call.context(field);
  Sampler sampler(context, seed);
  return hull ? with_hull(context, sampler, n, k, *hull) : sampler.full_rank_matrix(k, n);
}

Matrix scramble(const Code& code, std::uint64_t seed, const Options& options) {
  require_linear(options.group);
  Call call(options);
  call.monitor().require_memory("the code",
                                3 * matrix_bytes(code.field(), code.dimension(), code.length()));
  call.monitor().begin("scrambling");
  const Context context = call.context(code.field());
  // Another stream than the one that drew the code, even under the same seed.
  Sampler sampler(context, ~seed);
  const Matrix change_of_basis = sampler.full_rank_matrix(code.dimension(), code.dimension());
  Matrix basis = combine(context, SystematicForm::of(code), change_of_basis,
                         sampler.permutation(code.length()));
  if (options.group == Group::permutation) return basis;
  std::vector<Element> scalars(code.length());
  for (Element& scalar : scalars) scalar = 1 + sampler.below(code.field().order() - 1);
  scale_columns(context, view(basis), scalars);
  if (options.group == Group::semilinear)
    conjugate(context, view(basis), static_cast<unsigned>(sampler.below(code.field().degree())));
  return basis;
}

}  // namespace codequiv
