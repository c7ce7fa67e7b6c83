// The supports of a code's strings span a binary code, which gates keep. Whether a string acts on a
// qubit is a quadratic form, so that span has dimension at most r (r + 1) / 2 for r generators. For
// a code of high rate it is a proper subspace, and its projector tells the qubits apart.
#pragma once

#include "lib/code/qubits/paulis.hpp"
#include "lib/invariants/step.hpp"

namespace codequiv::detail {

/// A quadratic form's values are spanned by those at the basis and at its sums of two.
inline SystematicForm span_of_supports(const Context& context, ConstView basis) {
  const std::size_t count = basis.rows * (basis.rows + 1) / 2;
  context.monitor->require_memory("the supports",
                                  2 * matrix_bytes(context.field, count, basis.columns));
  Matrix supports = context.matrix(count, basis.columns / 2);
  Matrix storage = context.matrix(1, basis.columns);
  const View sum = view(storage);
  for (std::size_t i = 0, row = 0; i < basis.rows; ++i, context.monitor->advance()) {
    for (std::size_t j = 0; j <= i; ++j, ++row) {
      copy(sum, basis.row_range(i, 1));
      if (j < i) context.kernels->add(sum.data, sum.data, basis.row(j), sum.words());
      for_each_letter(
          sum, 0, [&](std::size_t qubit, Pauli /*letter*/) { view(supports).set(row, qubit, 1); });
    }
  }
  return row_space(context, std::move(supports));
}

/// That span as a derived code, unless it has codimension below 2.
struct ProjectSupports {
  static constexpr std::string_view name = "supports";

  static Outcome take(Facts& facts) {
    const Context& context = *facts.context;
    const Code span =
        span_of_supports(context, view(basis_of(context, facts.codes->form(0)))).into_code();
    if (span.dimension() + 1 >= span.length()) return {};
    facts.add_derived({smaller_side(context, span), &MapGroup::permutations()});
    return {true, {span.dimension()}};
  }
};

}  // namespace codequiv::detail
