#pragma once

#include <algorithm>
#include <utility>

#include <codequiv/equivalence.hpp>

#include "field/dense/copy.hpp"
#include "field/runtime/context.hpp"

namespace codequiv::detail {

class SparseRows;

/// How a Code is held: by the generator matrix [I | R], whose column i is coordinate order[i].
struct SystematicForm {
  Indices order;
  Matrix redundancy;  ///< R, of k rows and n - k columns.
  /// The sparse rows that the code or its dual was given by, if it was. They are no invariant, and
  /// only help to find light words.
  std::shared_ptr<const SparseRows> given = {};
  std::shared_ptr<const SparseRows> given_checks = {};

  std::size_t length() const { return order.size(); }
  std::size_t dimension() const { return redundancy.rows(); }
  double bytes() const {
    return matrix_bytes(redundancy.field(), dimension(), redundancy.columns());
  }

  static const SystematicForm& of(const Code& code) { return *code.form_; }
  Code into_code() && { return Code(std::make_shared<const SystematicForm>(std::move(*this))); }
};

/// The span of the rows.
SystematicForm row_space(const Context& context, Matrix rows);

/// [I | R] is orthogonal to [-R^T | I].
SystematicForm dual_form(const Context& context, const SystematicForm& form);

SystematicForm sum_of(const Context& context, const Code& a, const Code& b);

SystematicForm presented_form(const Context& context, Presentation presentation);

/// The code or its dual, whichever has the smaller dimension. Both have the same hull, and the same
/// permutations carry them onto others.
Code smaller_side(const Context& context, const Code& code);

/// The words factors [I | R], in the order of the form.
Matrix encode(const Context& context, const SystematicForm& form, ConstView factors);

/// The reduced echelon basis of the code whose coordinate j is coordinate permutation[j].
Matrix echelon_form(const Context& context, const SystematicForm& form, IndexSpan permutation);

/// The code under a map that is one for its length and field.
SystematicForm image_of(const Context& context, SystematicForm form, const Map& map);

/// [I | R] with its columns back in the order of the coordinates.
Matrix basis_of(const Context& context, const SystematicForm& form);

}  // namespace codequiv::detail
