#include <utility>

#include <codequiv/io.hpp>

#include "lib/call.hpp"
#include "lib/code/systematic_form.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/rows/notation.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv {

using namespace detail;

namespace {

NextCode only(CodeRecord record) {
  return [left = std::optional(std::move(record))]() mutable {
    return std::exchange(left, std::nullopt);
  };
}

NextCode reader_for(Source& source, Fields& fields) {
  const Format named = format_of(source.path());
  auto format =
      fields.given().format ? fields.given().format : recognise_binary(source.peek(), named);
  if (format == Format::cqm) return only(read_cqm(source));
  if (format == Format::npy) return npy_reader(source, fields);
  source.expect_text();
  switch (format ? *format : recognise_text(plain_text(source.peek()), named)) {
    case Format::alist:
      return only(read_alist(source, fields));
    case Format::matrix_market:
      return only(read_matrix_market(source, fields));
    case Format::leon:
      return leon_reader(source, fields);
    case Format::q_extension:
      return q_extension_reader(source, fields);
    case Format::gap:  // Display prints bare rows
      return (looks_bracketed(source.peek()) ? printout_reader : text_reader)(source, fields);
    case Format::magma:
    case Format::sage:
      return printout_reader(source, fields);
    default:
      return text_reader(source, fields);
  }
}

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
  if (format == Format::leon || format == Format::q_extension)
    return "the formats of Leon and Q-Extension are only read";
  if (format == Format::alist && field.order() != 2)
    return "an alist file holds a binary code, and this one is over " + field.name();
  if (format == Format::gap && !has_conway_modulus(field))
    return "GAP's fields have Conway's moduli, and " + field.modulus_text() +
           " is not known to be one";
  return std::nullopt;
}

}  // namespace

class CodeReader::State {
 public:
  State(const std::filesystem::path& file, ReadOptions reading, const Options& options)
      : reading_(std::move(reading)),
        call_(options),
        source_(file, call_.monitor()),
        fields_(source_, reading_) {}

  std::optional<CodeRecord> next() {
    const bool first = !next_;
    if (first) next_ = reader_for(source_, fields_);
    auto record = next_();
    if (!record && first) {
      source_.fail_at(0,
                      "the file holds no rows of a matrix. The zero code is a row of zeros; GAP "
                      "and Sage print a large matrix only by Display or Print, and by str()");
    }
    if (!record) return std::nullopt;
    auto* finite = std::get_if<Presentation>(&record->rows);
    const std::uint64_t order = finite != nullptr ? finite->matrix.field().order() : 0;
    if ((reading_.rational && order != 0) ||
        (!reading_.rational && reading_.field && reading_.field->order() != order)) {
      source_.fail_at(record->line,
                      "the file is over " + (order == 0 ? "Q" : finite->matrix.field().name()) +
                          ", but " + (reading_.rational ? "Q" : reading_.field->name()) +
                          " was asked for");
    }
    if (finite != nullptr && reading_.parity_check) finite->parity_check = true;
    return record;
  }

 private:
  ReadOptions reading_;
  Call call_;
  Source source_;
  Fields fields_;
  NextCode next_;
};

CodeReader::CodeReader(const std::filesystem::path& file, const ReadOptions& reading,
                       const Options& options)
    : state_(std::make_unique<State>(file, reading, options)) {}
CodeReader::CodeReader(CodeReader&& other) noexcept = default;
CodeReader& CodeReader::operator=(CodeReader&& other) noexcept = default;
CodeReader::~CodeReader() = default;

std::optional<CodeRecord> CodeReader::next() { return state_->next(); }

FileError::FileError(const std::filesystem::path& file, std::size_t line, const std::string& cause)
    : std::runtime_error((file == "-" ? "standard input" : file.string()) +
                         (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause),
      line_(line) {}

Presentation read_presentation(const std::filesystem::path& file, const ReadOptions& reading,
                               const Options& options) {
  CodeReader reader(file, reading, options);
  CodeRecord record = reader.next().value();
  if (const auto second = reader.next())
    throw FileError(file, second->line, "a second code starts here, and one code is expected");
  if (auto* finite = std::get_if<Presentation>(&record.rows)) return std::move(*finite);
  throw FileError(file, record.line,
                  "this code is over Q, and one over a finite field is expected");
}

Code read_code(const std::filesystem::path& file, const ReadOptions& reading,
               const Options& options) {
  const Deadline deadline(options);
  Presentation read = read_presentation(file, reading, options);
  return Code(std::move(read), deadline.remaining());
}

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
  // Without a row most formats would lose the length.
  if (matrix.rows() == 0 && chosen != Format::cqm) matrix = context.matrix(1, matrix.columns());
  call.monitor().begin("writing", static_cast<double>(matrix.rows()));
  write_matrix(sink, context, matrix, chosen);
  sink.commit();
}

}  // namespace codequiv
