// The word x G is in the hull exactly when x G G^T = 0.
#include "field/dense/elimination.hpp"
#include "field/dense/entrywise.hpp"
#include "field/dense/product.hpp"
#include "lib/call.hpp"
#include "lib/code/systematic_form.hpp"

namespace codequiv {
namespace {

using detail::Context;
using detail::SystematicForm;
using detail::view;

Matrix gram_of(const Context& context, const SystematicForm& form) {
  const auto k = static_cast<double>(form.dimension());
  context.monitor->require_memory("the hull", 3 * form.bytes());
  context.monitor->begin("hull", k * k * (static_cast<double>(form.length()) / 2 - k / 6));
  Matrix gram = gram_matrix(context, view(form.redundancy));
  add_identity(context, view(gram));
  return gram;
}

}  // namespace

std::size_t hull_dimension(const Code& code, const Options& options) {
  detail::Call call(options);
  const Context context = call.context(code.field());
  const Code side = smaller_side(context, code);
  return side.dimension() - rank(context, gram_of(context, SystematicForm::of(side)));
}

Code hull(const Code& code, const Options& options) {
  detail::Call call(options);
  const Context context = call.context(code.field());
  const Code side = smaller_side(context, code);
  const SystematicForm& form = SystematicForm::of(side);
  const Matrix combinations = kernel(context, gram_of(context, form));
  return row_space(context, product(context, view(combinations), view(basis_of(context, form))))
      .into_code();
}

}  // namespace codequiv
