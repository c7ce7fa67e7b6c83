#include "lib/code/systematic_form.hpp"

#include "field/arithmetic/quotients.hpp"
#include "field/dense/elimination.hpp"
#include "field/dense/entrywise.hpp"
#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"
#include "lib/code/sparse_rows.hpp"

namespace codequiv::detail {

SystematicForm row_space(const Context& context, Matrix rows) {
  context.monitor->require_memory("the elimination",
                                  2 * matrix_bytes(context.field, rows.rows(), rows.columns()));
  context.monitor->begin("elimination", elimination_work(rows.rows(), rows.columns()));
  const Pivots pivots = eliminate(context, view(rows));
  return {pivots_first(pivots, rows.columns()), free_columns(context, view(rows), pivots)};
}

SystematicForm dual_form(const Context& context, const SystematicForm& form) {
  SystematicForm dual{form.order, transposed(context, view(form.redundancy)), form.given_checks,
                      form.given};
  const auto k = static_cast<std::ptrdiff_t>(form.dimension());
  std::rotate(dual.order.begin(), dual.order.begin() + k, dual.order.end());
  negate(context, view(dual.redundancy));
  return dual;
}

SystematicForm sum_of(const Context& context, const Code& a, const Code& b) {
  Matrix rows = context.matrix(a.dimension() + b.dimension(), a.length());
  copy(view(rows).row_range(0, a.dimension()), view(basis_of(context, SystematicForm::of(a))));
  copy(view(rows).row_range(a.dimension(), b.dimension()),
       view(basis_of(context, SystematicForm::of(b))));
  return row_space(context, std::move(rows));
}

SystematicForm presented_form(const Context& context, Presentation presentation) {
  constexpr std::size_t long_code = 128;
  auto rows = presentation.matrix.columns() < long_code ? std::nullopt
                                                        : SparseRows::of(view(presentation.matrix));
  SystematicForm form = row_space(context, std::move(presentation.matrix));
  if (rows) form.given = std::make_shared<const SparseRows>(std::move(*rows));
  return presentation.parity_check ? dual_form(context, form) : std::move(form);
}

Code smaller_side(const Context& context, const Code& code) {
  if (2 * code.dimension() <= code.length()) return code;
  return dual_form(context, SystematicForm::of(code)).into_code();
}

Matrix encode(const Context& context, const SystematicForm& form, ConstView factors) {
  Matrix words = context.matrix(factors.rows, form.length());
  paste(view(words), 0, factors);
  paste(view(words), form.dimension(), view(product(context, factors, view(form.redundancy))));
  return words;
}

Matrix echelon_form(const Context& context, const SystematicForm& form, IndexSpan permutation) {
  Matrix basis = basis_of(context, form);
  select_columns(context, view(basis), view(basis), permutation);
  const Pivots pivots = eliminate(context, view(basis));
  for (std::size_t i = 0; i < pivots.rank(); ++i) view(basis).set(i, pivots.columns[i], 1);
  return basis;
}

SystematicForm image_of(const Context& context, SystematicForm form, const Map& map) {
  form.given = form.given_checks = nullptr;
  const Indices new_place = inverse_permutation(map.permutation);
  for (auto& coordinate : form.order) coordinate = new_place[coordinate];
  const View r = view(form.redundancy);
  conjugate(context, r, map.frobenius);
  if (map.scalars.empty()) return form;
  const Quotients quotient(context.field);
  std::vector<Element> factors;
  for (const std::size_t j : form.order)
    factors.push_back(factors.size() < r.rows ? quotient(1, map.scalars[j]) : map.scalars[j]);
  scale_rows(context, r, factors);
  scale_columns(context, r, std::span(factors).subspan(r.rows));
  return form;
}

Matrix basis_of(const Context& context, const SystematicForm& form) {
  const std::size_t k = form.dimension();
  context.monitor->require_memory("the basis",
                                  form.bytes() + matrix_bytes(context.field, k, form.length()));
  Indices sources(form.length(), zero_column);
  for (std::size_t i = k; i < form.length(); ++i) sources[form.order[i]] = i - k;
  Matrix basis = context.matrix(k, form.length());
  select_columns(context, view(basis), view(form.redundancy), sources);
  for (std::size_t i = 0; i < k; ++i) view(basis).set(i, form.order[i], 1);
  return basis;
}

}  // namespace codequiv::detail
