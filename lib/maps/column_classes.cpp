#include "lib/maps/column_classes.hpp"

#include "field/dense/elimination.hpp"
#include "field/dense/entrywise.hpp"
#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"

namespace codequiv::detail {

ColumnClasses::ColumnClasses(const Context& context, const SystematicForm& form,
                             const MapGroup& group)
    : columns_(transposed(context, view(basis_of(context, form)))),
      divisors_(group.normalise_columns(context, view(columns_))),
      class_of_(first_equal_rows(view(columns_))) {
  for (std::size_t j = 0; j < class_of_.size(); ++j) {
    if (class_of_[j] == j) leaders_.push_back(j);
    class_of_[j] = class_of_[j] == j ? leaders_.size() - 1 : class_of_[class_of_[j]];
  }
}

SystematicForm ColumnClasses::folded_dual(const Context& context) const {
  Matrix folded = context.matrix(count(), columns_.columns());
  gather_rows(view(folded), view(columns_), leaders_);
  const Matrix dual = kernel(context, transposed(context, view(folded)));
  Indices sources = class_of_;
  std::vector<Element> factors(divisors_.size(), 1);
  for (std::size_t j = 0; j < sources.size(); ++j) {
    if (is_zero(view(columns_).row_range(j, 1))) {
      sources[j] = zero_column;  // nothing ties the scalars of such coordinates
    } else if (!factors.empty()) {
      factors[j] = context.field.inverse(divisors_[j]);
    }
  }
  Matrix rows = context.matrix(dual.rows(), sources.size());
  select_columns(context, view(rows), view(dual), sources);
  if (!factors.empty()) scale_columns(context, view(rows), factors);
  return row_space(context, std::move(rows));
}

}  // namespace codequiv::detail
