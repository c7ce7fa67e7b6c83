// The word x G is in the hull exactly when x G G* = 0.
#include "field/dense/product.hpp"
#include "lib/base/call.hpp"
#include "lib/code/projector.hpp"

namespace codequiv {
namespace {

using namespace detail;

Matrix gram_matrix_of(const Context& context, const SystematicForm& form, unsigned frobenius) {
  const auto k = static_cast<double>(form.dimension());
  context.monitor->require_memory("the hull", 3 * form.bytes());
  context.monitor->begin("hull", k * k * (static_cast<double>(form.length()) / 2 - k / 6));
  return gram_of(context, form, view(adjoint_of(context, form, frobenius)), frobenius);
}

std::vector<std::size_t> first_hull_dimensions(const Code& code, unsigned count,
                                               const Options& options) {
  Call call(options);
  const Context context = call.context(code.field());
  const Code side = smaller_side(context, code);
  const unsigned m = code.field().degree();
  std::vector<std::size_t> hulls;
  for (unsigned e = 0; e < count; ++e) {
    // The Gram matrices for e and for m - e are conjugate transposes.
    hulls.push_back(2 * e > m
                        ? hulls[m - e]
                        : side.dimension() -
                              rank(context, gram_matrix_of(context, SystematicForm::of(side), e)));
  }
  return hulls;
}

}  // namespace

std::size_t hull_dimension(const Code& code, const Options& options) {
  return first_hull_dimensions(code, 1, options)[0];
}

std::vector<std::size_t> hull_dimensions(const Code& code, const Options& options) {
  return first_hull_dimensions(code, code.field().degree(), options);
}

Code hull(const Code& code, const Options& options) {
  Call call(options);
  const Context context = call.context(code.field());
  const Code side = smaller_side(context, code);
  const SystematicForm& form = SystematicForm::of(side);
  const Matrix combinations = kernel(context, gram_matrix_of(context, form, 0));
  return row_space(context, product(context, view(combinations), view(basis_of(context, form))))
      .into_code();
}

}  // namespace codequiv
