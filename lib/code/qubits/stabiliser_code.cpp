#include "field/dense/elimination.hpp"
#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"
#include "lib/base/call.hpp"
#include "lib/base/text.hpp"
#include "lib/code/qubits/paulis.hpp"

namespace codequiv {

using namespace detail;

StabiliserCode StabiliserCode::of_rows(Matrix rows, std::vector<bool> negative) {
  if (rows.field().order() != 2)
    throw std::invalid_argument("a matrix (X | Z) is binary, and this one is over " +
                                rows.field().name());
  if (rows.columns() % 2 != 0 || rows.columns() == 0)
    throw std::invalid_argument(
        "a matrix (X | Z) has two columns for each qubit, and this one has " +
        std::to_string(rows.columns()));
  if (!negative.empty() && negative.size() != rows.rows())
    throw std::invalid_argument("there must be a sign for each row, or none");
  negative.resize(rows.rows());
  return StabiliserCode(std::make_shared<const std::pair<Matrix, std::vector<bool>>>(
      std::move(rows), std::move(negative)));
}

StabiliserCode StabiliserCode::of_paulis(const std::vector<std::string>& paulis) {
  if (paulis.empty()) throw std::invalid_argument("no Pauli string was given");
  const auto letters_of = [](std::string_view text) {
    return text.substr(text.starts_with('+') || text.starts_with('-') ? 1 : 0);
  };
  Matrix rows(Field(), paulis.size(), 2 * letters_of(paulis[0]).size());
  std::vector<bool> negative;
  for (const std::string& text : paulis) {
    const std::string_view letters = letters_of(text);
    if (2 * letters.size() != rows.columns() || !std::ranges::all_of(letters, is_pauli_letter))
      throw std::invalid_argument(quote(text) + " is not a string of " +
                                  std::to_string(rows.columns() / 2) + " letters I, X, Y and Z");
    for (std::size_t j = 0; j < letters.size(); ++j)
      set_in_halves(view(rows), negative.size(), j, pauli_named(letters[j]));
    negative.push_back(text.starts_with('-'));
  }
  return StabiliserCode::of_rows(std::move(rows), std::move(negative));
}

StabiliserCode StabiliserCode::of_css(const Matrix& x_checks, const Matrix& z_checks) {
  const std::size_t n = x_checks.columns();
  if (x_checks.field().order() != 2 || z_checks.field().order() != 2)
    throw std::invalid_argument("the X and Z checks of a code on qubits are binary");
  if (z_checks.columns() != n)
    throw std::invalid_argument("the X checks have " + std::to_string(n) +
                                " columns, and the Z checks " + std::to_string(z_checks.columns()));
  Matrix rows(Field(), x_checks.rows() + z_checks.rows(), 2 * n);
  paste(view(rows).row_range(0, x_checks.rows()), 0, view(x_checks));
  paste(view(rows).row_range(x_checks.rows(), z_checks.rows()), n, view(z_checks));
  return StabiliserCode::of_rows(std::move(rows));
}

Pauli StabiliserCode::at(std::size_t row, std::size_t qubit) const {
  return static_cast<Pauli>(rows().at(row, qubit) + 2 * rows().at(row, qubits() + qubit));
}

// The rows that commute with all are the stabilisers, and the others come in pairs.
StabiliserParameters parameters(const StabiliserCode& code, const Options& options) {
  Call call(options);
  const Context context = call.context(Field());
  SystematicForm span = SystematicForm::of(pauli_span(context, code));
  const Matrix basis = basis_of(context, span);
  for (std::size_t& j : span.order) j ^= 1;
  const Matrix exchanged = transposed(context, view(basis_of(context, span)));
  const std::size_t gauge = rank(context, product(context, view(basis), view(exchanged))) / 2;
  return {code.qubits(), basis.rows(), code.qubits() + gauge - basis.rows(), gauge};
}

StabiliserCode StabiliserCode::under(const Map& map) const {
  if (!is_map_on_qubits(map, qubits()))
    throw std::invalid_argument("the map is none of " + std::to_string(qubits()) + " qubits");
  Call call({});
  const Context context = call.context(Field());
  return StabiliserCode::of_rows(
      in_halves(context, view(image_of(context, view(interleaved(context, view(rows()))), map))));
}

std::string pauli_text(const StabiliserCode& code) {
  const std::size_t rows = code.rows().rows();
  if (rows == 0) return std::string(code.qubits(), 'I') + '\n';
  bool has_signs = false;
  for (std::size_t i = 0; i < rows; ++i) has_signs = has_signs || code.is_negative(i);
  std::string text;
  for (std::size_t i = 0; i < rows; ++i, text += '\n') {
    if (has_signs) text += code.is_negative(i) ? '-' : '+';
    for (std::size_t j = 0; j < code.qubits(); ++j) text += name_of(code.at(i, j));
  }
  return text;
}

}  // namespace codequiv
