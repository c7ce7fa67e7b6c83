// From a file to its format's reader, and what holds for the matrices of every format.
#include <utility>

#include <codequiv/io.hpp>

#include "field/dense/transpose.hpp"
#include "lib/base/call.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/paulis/qubit_formats.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"
#include "lib/io/unicode.hpp"

namespace codequiv {

using namespace detail;

namespace {

NextCode only(CodeRecord record) {
  return [left = std::optional(std::move(record))]() mutable {
    return std::exchange(left, std::nullopt);
  };
}

/// Leaves a file of text ready for its lines to be read.
Format format_in(Source& source, const ReadOptions& reading) {
  const std::optional<Format> given = reading.format;
  const Format named = format_by_name(source.path());
  const auto format = given ? given : recognise_binary(source.peek(), named);
  if (format == Format::cqm || format == Format::npy || format == Format::npz) return *format;
  source.expect_text();
  if (format == Format::gap && !looks_bracketed(source.peek())) return Format::text;  // of Display
  const std::string start = plain_text(source.peek());
  if (reading.qubits != Qubits::never &&
      (!format || format == Format::text || format == Format::magma)) {
    if (const auto of_qubits = recognise_qubits(start, named, reading)) return *of_qubits;
  }
  return format ? *format : recognise_text(start, named);
}

NextCode reader_for(Format format, Source& source, Fields& fields) {
  switch (format) {
    case Format::text:
    case Format::csv:
      return text_reader(source, fields);
    case Format::cqm:
      refuse_lift(source, fields.given());
      return only(read_cqm(source));
    case Format::npy:
      return npy_reader(source, fields);
    case Format::npz:
      return npz_reader(source, fields);
    case Format::alist:
      return only(read_alist(source, fields));
    case Format::matrix_market:
      return only(read_matrix_market(source, fields));
    case Format::qc:
      return only(read_quasi_cyclic(source, fields));
    case Format::leon:
      return leon_reader(source, fields);
    case Format::q_extension:
      return q_extension_reader(source, fields);
    case Format::latex:
      return latex_reader(source, fields);
    case Format::paulis:
    case Format::bars:
    case Format::additive:
      return pauli_reader(source, fields.given().blank_lines, format);
    case Format::json:
      return supports_reader(source);
    case Format::graph6:
      return graph_state_reader(source);
    default:
      return printout_reader(source, fields);
  }
}

}  // namespace

namespace detail {

/// One pass through a file.
class Records {
 public:
  /// The options and the call must outlive this.
  Records(const std::filesystem::path& file, const ReadOptions& reading, Call& call)
      : reading_(reading), call_(call), source_(file, call.monitor()), fields_(source_, reading) {}

  std::optional<CodeRecord> next() {
    const bool first = !next_;
    if (first) open();
    auto record = next_();
    if (!record && first) {
      source_.fail_at(0,
                      "the file holds no rows of a matrix. The zero code is a row of zeros; GAP "
                      "and Sage print a large matrix only by Display or Print, and by str()");
    }
    if (!record) return std::nullopt;
    if (record->format != Format::csv)
      record->format = format_ == Format::csv ? Format::text : format_;
    if (record->stabiliser) {
      admit_qubits(record->line);
      return record;
    }
    auto* finite = std::get_if<Presentation>(&record->rows);
    require_given_field(finite != nullptr ? &finite->matrix.field() : nullptr, record->line);
    if (finite != nullptr) orient(*finite, record->line);
    if (reading_.qubits == Qubits::symplectic) take_as_symplectic(*record);
    return record;
  }

 private:
  void open() {
    format_ = format_in(source_, reading_);
    if (reading_.qubits == Qubits::symplectic && format_ == Format::matrix_market)
      refuse_intercalated(source_);
    next_ = reader_for(format_, source_, fields_);
  }

  void admit_qubits(std::size_t line) const {
    if (reading_.qubits == Qubits::never)
      source_.fail_at(line, "this is a stabiliser code, and a linear one is expected");
    if (reading_.parity_check || reading_.transpose || reading_.lift != 0)
      source_.fail_at(line,
                      "this is a stabiliser code, to which --parity-check, --transpose and --lift "
                      "do not apply");
    const Field entries(
        format_ == Format::additive && reading_.field && reading_.field->order() == 4 ? 4 : 2);
    require_given_field(&entries, line);
  }

  /// The rows are the generators, even where the format calls them checks.
  void take_as_symplectic(CodeRecord& record) const {
    auto* finite = std::get_if<Presentation>(&record.rows);
    if (finite == nullptr)
      source_.fail_at(record.line, "a matrix (X | Z) is binary, and this one is over Q");
    try {
      record.stabiliser = StabiliserCode::of_rows(std::exchange(*finite, {}).matrix);
    } catch (const std::invalid_argument& fault) {
      source_.fail_at(record.line, fault.what());
    }
  }

  /// Null stands for Q.
  void require_given_field(const Field* field, std::size_t line) const {
    const std::string found = field != nullptr ? field->name() : "Q";
    const std::string asked = reading_.rational ? "Q"
                              : reading_.field  ? reading_.field->name()
                                                : found;
    if (found != asked)
      source_.fail_at(line, "the file is over " + found + ", but " + asked + " was asked for");
  }

  void orient(Presentation& rows, std::size_t line) {
    Matrix& matrix = rows.matrix;
    if (reading_.transpose) {
      if (matrix.rows() == 0) source_.fail_at(line, "the transposed matrix has no columns");
      source_.admit(matrix.field(), matrix.columns(), matrix.rows());
      matrix = transposed(call_.context(matrix.field()), view(matrix));
    }
    rows.parity_check = rows.parity_check || reading_.parity_check;
    if (format_ != Format::alist || reading_.parity_check ||
        reading_.qubits == Qubits::symplectic || matrix.rows() <= matrix.columns() ||
        !seems_transposed(call_.context(matrix.field()), matrix))
      return;
    source_.fail_at(line, "read so, the matrix has " + std::to_string(matrix.rows()) +
                              " checks on " + std::to_string(matrix.columns()) +
                              " coordinates, which leave no code or hardly any. " +
                              (reading_.transpose ? "If the file has its columns first, leave out"
                                                  : "If the file has its rows first, pass") +
                              " --transpose; if that is meant, pass --parity-check");
  }

  const ReadOptions& reading_;
  Call& call_;
  Source source_;
  Fields fields_;
  Format format_ = Format::text;
  NextCode next_;
};

}  // namespace detail

class CodeReader::State {
 public:
  State(const std::filesystem::path& file, ReadOptions reading, const Options& options)
      : file_(file),
        reading_(std::move(reading)),
        call_(options),
        records_(file, reading_, call_) {}

  std::optional<CodeRecord> next() {
    if (ahead_) return std::exchange(ahead_, std::nullopt);
    auto record = records_.next();
    if (record && record->field_assumed && !std::exchange(has_surveyed_, true)) survey();
    return record;
  }

 private:
  /// Any later matrix that is not binary is refused, and that must come before the first is used.
  void survey() {
    std::error_code unknown;
    ahead_ = records_.next();
    if (!ahead_ || file_ == "-" || !std::filesystem::is_regular_file(file_, unknown)) return;
    Records again(file_, reading_, call_);
    for (auto record = again.next(); record && record->field_assumed;) record = again.next();
  }

  std::filesystem::path file_;
  ReadOptions reading_;
  Call call_;
  Records records_;
  std::optional<CodeRecord> ahead_;
  bool has_surveyed_ = false;
};

CodeReader::CodeReader(const std::filesystem::path& file, const ReadOptions& reading,
                       const Options& options)
    : state_(std::make_unique<State>(file, reading, options)) {}
CodeReader::CodeReader(CodeReader&& other) noexcept = default;
CodeReader& CodeReader::operator=(CodeReader&& other) noexcept = default;
CodeReader::~CodeReader() = default;

std::optional<CodeRecord> CodeReader::next() { return state_->next(); }

FileError::FileError(const std::filesystem::path& file, std::size_t line, const std::string& cause)
    : std::runtime_error((file == "-" ? "standard input" : without_controls(file.string())) +
                         (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause),
      line_(line) {}

namespace {

CodeRecord the_record_of(const std::filesystem::path& file, const ReadOptions& reading,
                         const Options& options) {
  CodeReader reader(file, reading, options);
  CodeRecord record = reader.next().value();
  if (const auto second = reader.next())
    throw FileError(file, second->line, "a second code starts here, and one code is expected");
  return record;
}

}  // namespace

Presentation read_presentation(const std::filesystem::path& file, const ReadOptions& reading,
                               const Options& options) {
  ReadOptions linear = reading;
  linear.qubits = Qubits::never;
  CodeRecord record = the_record_of(file, linear, options);
  if (auto* finite = std::get_if<Presentation>(&record.rows)) return std::move(*finite);
  throw FileError(file, record.line,
                  "this code is over Q, and one over a finite field is expected");
}

StabiliserCode read_stabiliser_code(const std::filesystem::path& file, ReadOptions reading,
                                    const Options& options) {
  if (reading.qubits == Qubits::never) reading.qubits = Qubits::preferred;
  CodeRecord record = the_record_of(file, reading, options);
  if (record.stabiliser) return std::move(*record.stabiliser);
  throw FileError(file, record.line,
                  "this is a plain matrix: if it is (X | Z), read it as symplectic");
}

Code read_code(const std::filesystem::path& file, const ReadOptions& reading,
               const Options& options) {
  const Deadline deadline(options);
  Presentation read = read_presentation(file, reading, options);
  return Code(std::move(read), deadline.remaining());
}

std::string read_text(const std::filesystem::path& file, std::size_t most, const Options& options) {
  Call call(options);
  Source source(file, call.monitor());
  source.decode();
  return most <= source.peek().size() ? std::string(source.peek().substr(0, most))
                                      : source.read_rest().substr(0, most);
}

}  // namespace codequiv
