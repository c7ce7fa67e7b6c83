// A reader and a writer for each format of docs/formats.md. A writer takes the kind of matrix that
// its format holds, with at least one column.
#pragma once

#include "field/runtime/context.hpp"
#include "lib/io/sink.hpp"
#include "lib/io/source.hpp"

namespace codequiv::detail {

void write_text(Sink& sink, const Matrix& generator);

bool looks_like_cqm(std::string_view start);
Presentation read_cqm(Source& source);
void write_cqm(Sink& sink, const Matrix& generator);

bool looks_like_alist(std::string_view start);
Presentation read_alist(Source& source, const Field& field);
/// The matrix must be binary.
void write_alist(Sink& sink, const Context& context, const Matrix& checks);

}  // namespace codequiv::detail
