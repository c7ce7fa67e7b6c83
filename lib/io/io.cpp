#include <algorithm>
#include <cctype>
#include <utility>

#include <codequiv/io.hpp>

#include "lib/call.hpp"
#include "lib/code/systematic_form.hpp"
#include "lib/io/formats.hpp"
#include "lib/io/text_reader.hpp"

namespace codequiv {

using namespace detail;

class CodeReader::State {
 public:
  State(const std::filesystem::path& file, ReadOptions reading, const Options& options)
      : reading_(std::move(reading)), call_(options), source_(file, call_.monitor()) {}

  std::optional<CodeRecord> next() {
    auto record = std::exchange(started_, true) ? (text_ ? text_->next() : std::nullopt) : first();
    if (!record) return std::nullopt;
    auto* finite = std::get_if<Presentation>(&record->rows);
    const std::string found = finite != nullptr ? finite->matrix.field().name() : "Q";
    const std::string wanted =
        reading_.rational ? "Q" : (reading_.field ? reading_.field->name() : found);
    if (found != wanted)
      throw FileError(source_.path(), record->line,
                      "the file is over " + found + ", but " + wanted + " was asked for");
    if (finite != nullptr && reading_.parity_check) finite->parity_check = true;
    return record;
  }

 private:
  std::optional<CodeRecord> first() {
    const Format named = format_of(source_.path());
    if (named == Format::cqm || looks_like_cqm(source_.peek()))
      return CodeRecord{read_cqm(source_)};
    source_.expect_text();
    if (named == Format::alist || looks_like_alist(source_.peek()))
      return CodeRecord{read_alist(source_, reading_.field.value_or(Field()))};
    return text_.emplace(source_, reading_).next();
  }

  ReadOptions reading_;
  Call call_;
  Source source_;
  bool started_ = false;
  std::optional<TextReader> text_;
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

Format format_of(const std::filesystem::path& file) {
  std::string extension = file.extension().string();
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (extension == ".cqm") return Format::cqm;
  return extension == ".alist" ? Format::alist : Format::text;
}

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
