// The readers and writers of docs/formats.md. A writer takes the kind of matrix that its format
// holds, with at least one row and one column.
#pragma once

#include <utility>

#include "field/runtime/context.hpp"
#include "lib/io/rows/fields.hpp"
#include "lib/io/sink.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {

/// Gives a file's codes one at a time, and then none. The source and fields must outlive it.
using NextCode = std::function<std::optional<CodeRecord>()>;

/// What the name of an input suggests, without any ".gz".
Format format_by_name(const std::filesystem::path& file);
/// From the first bytes of a file, or else from its name.
std::optional<Format> recognise_binary(std::string_view start, Format named);
Format recognise_text(std::string_view start, Format named);
/// Whether more of the digits stand within brackets than in bare rows.
bool looks_bracketed(std::string_view start);

/// The first "\begin{pmatrix}" or the like in a text.
struct LatexMatrix {
  std::string_view name;
  std::size_t start;
  std::size_t end;
};
std::optional<LatexMatrix> find_latex_matrix(std::string_view text);

NextCode text_reader(Source& source, Fields& fields);
NextCode printout_reader(Source& source, Fields& fields);
NextCode leon_reader(Source& source, Fields& fields);
NextCode q_extension_reader(Source& source, Fields& fields);
NextCode npy_reader(Source& source, Fields& fields);
NextCode npz_reader(Source& source, Fields& fields);
NextCode latex_reader(Source& source, Fields& fields);
CodeRecord read_quasi_cyclic(Source& source, Fields& fields);
CodeRecord read_matrix_market(Source& source, Fields& fields);
CodeRecord read_alist(Source& source, Fields& fields);
CodeRecord read_cqm(Source& source);

/// Whether a matrix from an alist file is so tall that the file must have its rows first: it leaves
/// the zero code, or a long code of very low rate.
bool seems_transposed(const Context& context, const Matrix& checks);

/// "x^2+2*x+2".
std::string modulus_with_stars(const Field& field);

/// The separator is a blank or, for CSV, a comma.
void write_text(Sink& sink, const Matrix& generator, char separator);
void write_statements(Sink& sink, const Matrix& generator, Format system);
void write_npy(Sink& sink, const Matrix& generator);
/// It ends the line "% Field:". QDistRnd takes the next for a remark, whatever that holds.
inline constexpr std::string_view market_remark = "\n% Written by codequiv\n";
void write_matrix_market(Sink& sink, const Matrix& generator);
void write_cqm(Sink& sink, const Matrix& generator);
/// The matrix must be binary.
void write_alist(Sink& sink, const Context& context, const Matrix& checks);

}  // namespace codequiv::detail
