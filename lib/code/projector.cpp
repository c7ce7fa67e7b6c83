#include "lib/code/projector.hpp"

#include "field/dense/entrywise.hpp"
#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"
#include "lib/base/call.hpp"

namespace codequiv {
namespace detail {
namespace {

/// Moves the block that ends each row from column `from` to the earlier column `to`.
void shift_left(const Context& context, View rows, std::size_t from, std::size_t to) {
  if (from == to) return;
  const View block = rows.column_range(from, rows.columns - from);
  context.for_row_bands(rows, [&](std::size_t first, std::size_t count) {
    Matrix held = context.matrix(1, block.columns);
    for (std::size_t i = first; i < first + count; ++i) {
      copy(view(held), block.row_range(i, 1));
      clear(block.row_range(i, 1));
      paste(rows.row_range(i, 1), to, view(held));
    }
  });
}

}  // namespace

Matrix adjoint_of(const Context& context, const SystematicForm& form, unsigned frobenius) {
  Matrix adjoint = transposed(context, view(form.redundancy));
  conjugate(context, view(adjoint), frobenius);
  return adjoint;
}

Matrix gram_of(const Context& context, const SystematicForm& form, ConstView adjoint,
               unsigned frobenius) {
  Matrix gram =
      (frobenius == 0 ? symmetric_product : product)(context, view(form.redundancy), adjoint);
  add_identity(context, view(gram));
  return gram;
}

GramInverse invert_gram(const Context& context, const SystematicForm& form, unsigned frobenius) {
  GramInverse gram{.frobenius = frobenius, .adjoint = adjoint_of(context, form, frobenius)};
  Matrix matrix = gram_of(context, form, view(gram.adjoint), frobenius);
  if (frobenius == 0) {
    auto [inverse, kernel] = Inverse::of_symmetric(context, std::move(matrix));
    gram.inverse = std::move(inverse);
    gram.kernels = {kernel, std::move(kernel)};
  } else {
    gram.kernels = invert(context, view(matrix));
    gram.inverse = Inverse(std::move(matrix));
  }
  return gram;
}

// G* x is the conjugate of a word of the code, namely of the one whose factors are x under the
// inverse automorphism.
Hull::Hull(const Context& context, const SystematicForm& form, const GramInverse& gram)
    : across(encode(context, form, view(gram.kernels.left_kernel))), down(across) {
  if (gram.frobenius == 0) return;
  Matrix factors = gram.kernels.right_kernel;
  conjugate(context, view(factors), context.field.degree() - gram.frobenius);
  down = encode(context, form, view(factors));
  conjugate(context, view(down), gram.frobenius);
}

Projector::Projector(const Context& context, const SystematicForm& form, GramInverse gram) {
  gram.inverse.complete(context);
  if (gram.frobenius == 0) {
    fill_symmetric(context, form, std::move(gram));
    return;
  }
  const std::size_t k = form.dimension();
  storage_ = context.matrix(form.length(), form.length());
  const View top = view(storage_).row_range(0, k);
  copy(top, view(encode(context, form, gram.inverse.matrix())));
  multiply_add(context, view(storage_).row_range(k, form.length() - k), view(gram.adjoint), top);
}

// Only the lower triangle is computed. Each operand is freed once used, to keep the peak low.
void Projector::fill_symmetric(const Context& context, const SystematicForm& form,
                               GramInverse gram) {
  const std::size_t k = form.dimension();
  const std::size_t r = form.length() - k;
  const std::size_t aligned = round_up(k, view(form.redundancy).entries_per_word());
  storage_ = context.matrix(k + r, aligned + r);
  const View sigma = view(storage_);
  const View top_left = sigma.block(0, 0, k, k);
  const View bottom_left = sigma.block(k, 0, r, k);

  copy(top_left, gram.inverse.matrix());
  gram.inverse = {};
  multiply_add(context, bottom_left, view(gram.adjoint), top_left);
  gram.adjoint = context.matrix(0, 0);

  // A product must start on a word boundary, so R^T M R is formed a little to the right.
  multiply_add_lower(context, sigma.block(k, aligned, r, r), bottom_left, view(form.redundancy));
  shift_left(context, sigma.row_range(k, r), aligned, k);
  mirror_lower(context, sigma.column_range(0, k + r));
}

double Projector::work(const SystematicForm& form) {
  const auto k = static_cast<double>(form.dimension());
  const auto r = static_cast<double>(form.length() - form.dimension());
  return k * (0.5 * k * k + 1.5 * k * r + 0.5 * r * r);
}

double Projector::bytes(const SystematicForm& form) {
  return matrix_bytes(form.redundancy.field(), form.length(), form.length()) + 2 * form.bytes();
}

}  // namespace detail

std::optional<Matrix> projector(const Code& code, const Options& options) {
  using detail::view;
  detail::Call call(options);
  const detail::Context context = call.context(code.field());
  const Code side = smaller_side(context, code);
  const auto& form = detail::SystematicForm::of(side);
  call.monitor().require_memory("the projector", 2 * detail::Projector::bytes(form));
  call.monitor().begin("projector", detail::Projector::work(form));
  detail::GramInverse gram = invert_gram(context, form);
  if (gram.hull() != 0) return std::nullopt;

  const detail::Indices place = detail::inverse_permutation(form.order);
  Matrix sigma = context.matrix(code.length(), code.length());
  gather_rows(view(sigma), detail::Projector(context, form, std::move(gram)).matrix(), place);
  select_columns(context, view(sigma), view(sigma), place);
  if (side.dimension() != code.dimension()) {  // the two projectors add up to the identity
    negate(context, view(sigma));
    add_identity(context, view(sigma));
  }
  return sigma;
}

}  // namespace codequiv
