#include <utility>

#include <codequiv/io.hpp>

#include "lib/base/call.hpp"
#include "lib/code/systematic_form.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/rows/notation.hpp"

namespace codequiv {

using namespace detail;

namespace {

void write_matrix(Sink& sink, const Context& context, const Matrix& matrix, Format format) {
  switch (format) {
    case Format::text:
    case Format::csv:
      return write_text(sink, matrix, format == Format::csv ? ',' : ' ');
    case Format::cqm:
      return write_cqm(sink, matrix);
    case Format::alist:
      return write_alist(sink, context, matrix);
    case Format::npy:
      return write_npy(sink, matrix);
    case Format::matrix_market:
      return write_matrix_market(sink, matrix);
    default:
      return write_statements(sink, matrix, format);
  }
}

/// Why the format cannot hold the code, if it cannot.
std::optional<std::string> obstacle(const Matrix& matrix, Format format) {
  const Field& field = matrix.field();
  if (matrix.columns() == 0) return "a code of length 0 cannot be written";
  if (format == Format::paulis || format == Format::bars)
    return "the format '" + std::string(format_name(format)) +
           "' holds a stabiliser code, and this one is linear";
  if (format == Format::leon || format == Format::q_extension || format >= Format::printout)
    return "the format '" + std::string(format_name(format)) + "' is only read";
  if (format == Format::alist && field.order() != 2)
    return "an alist file holds a binary code, and this one is over " + field.name();
  if (format == Format::gap && !has_conway_modulus(field))
    return "GAP's fields have Conway's moduli, and " + field.modulus_text() +
           " is not known to be one";
  return std::nullopt;
}

}  // namespace

void write_code(const std::filesystem::path& file, Presentation presentation,
                std::optional<Format> format, const Options& options) {
  const Format chosen = format.value_or(format_of(file));
  Matrix& matrix = presentation.matrix;
  if (const auto cause = obstacle(matrix, chosen)) throw FileError(file, 0, *cause);
  Call call(options);
  const Context context = call.context(matrix.field());
  Sink sink(file, call.monitor());
  if (presentation.parity_check != (chosen == Format::alist)) {
    matrix = basis_of(context, dual_form(context, row_space(context, std::move(matrix))));
  }
  // The reader would take so many checks for a transposed matrix.
  if (chosen == Format::alist && seems_transposed(context, matrix))
    matrix = basis_of(context, row_space(context, std::move(matrix)));
  // Without a row most formats would lose the length.
  if (matrix.rows() == 0 && chosen != Format::cqm) matrix = context.matrix(1, matrix.columns());
  call.monitor().begin("writing", static_cast<double>(matrix.rows()));
  write_matrix(sink, context, matrix, chosen);
  sink.commit();
}

}  // namespace codequiv
