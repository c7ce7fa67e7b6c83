#include <algorithm>
#include <cctype>

#include <codequiv/io.hpp>

#include "lib/call.hpp"
#include "lib/code/systematic_form.hpp"
#include "lib/io/formats.hpp"

namespace codequiv {
namespace {

using namespace detail;

Presentation read_any_format(Source& source, const std::optional<Field>& given) {
  const Format named = format_of(source.path());
  if (named == Format::cqm || looks_like_cqm(source.peek())) return read_cqm(source);
  source.expect_text();
  if (named == Format::alist || looks_like_alist(source.peek()))
    return read_alist(source, given.value_or(Field()));
  return read_text(source, given);
}

Presentation read_with(Monitor& monitor, const std::filesystem::path& file,
                       const ReadOptions& reading) {
  Source source(file, monitor);
  Presentation read = read_any_format(source, reading.field);
  const Field& field = read.matrix.field();
  if (reading.field && reading.field->order() != field.order()) {
    throw FileError(
        file, read.field_line,
        "the file is over " + field.name() + ", but " + reading.field->name() + " was asked for");
  }
  read.parity_check = read.parity_check || reading.parity_check;
  return read;
}

}  // namespace

FileError::FileError(const std::filesystem::path& file, std::size_t line, const std::string& cause)
    : std::runtime_error((file == "-" ? "standard input" : file.string()) +
                         (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause),
      line_(line) {}

Format format_of(const std::filesystem::path& file) {
  std::string extension = file.extension().string();
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (extension == ".cqm") return Format::cqm;
  return extension == ".alist" ? Format::alist : Format::text;
}

Presentation read_presentation(const std::filesystem::path& file, const ReadOptions& reading,
                               const Options& options) {
  Call call(options);
  return read_with(call.monitor(), file, reading);
}

Code read_code(const std::filesystem::path& file, const ReadOptions& reading,
               const Options& options) {
  Call call(options);
  Presentation read = read_with(call.monitor(), file, reading);
  const Context context = call.context(read.matrix.field());
  return presented_form(context, std::move(read)).into_code();
}

void write_code(const std::filesystem::path& file, Presentation presentation,
                std::optional<Format> format, const Options& options) {
  const Format chosen = format.value_or(format_of(file));
  Matrix& matrix = presentation.matrix;
  if (matrix.columns() == 0) throw FileError(file, 0, "a code of length 0 cannot be written");
  if (chosen == Format::alist && matrix.field().order() != 2) {
    throw FileError(
        file, 0,
        "an alist file holds a binary code, and this one is over " + matrix.field().name());
  }
  Call call(options);
  const Context context = call.context(matrix.field());
  Sink sink(file, call.monitor());
  if (presentation.parity_check != (chosen == Format::alist)) {
    matrix = basis_of(context, dual_form(context, row_space(context, std::move(matrix))));
  }
  call.monitor().begin("writing", static_cast<double>(matrix.rows()));
  switch (chosen) {
    case Format::text:
      write_text(sink, matrix);
      break;
    case Format::cqm:
      write_cqm(sink, matrix);
      break;
    case Format::alist:
      write_alist(sink, context, matrix);
      break;
  }
  sink.commit();
}

}  // namespace codequiv
