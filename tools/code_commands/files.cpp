#include "code_commands/files.hpp"

#include <unistd.h>

#include <future>

namespace code_commands {
namespace {

using codequiv::Format;
using codequiv::Presentation;

std::string describe(const codequiv::Field& field, bool with_modulus) {
  return field.name() + (with_modulus ? " modulo " + field.modulus_text() : "");
}

Format output_format(const cli::Arguments& arguments, const std::string& path) {
  const auto name = arguments.text("--to");
  if (!name) return codequiv::format_of(path);
  if (name == "cqm") return Format::cqm;
  return name == "alist" ? Format::alist : Format::text;
}

}  // namespace

codequiv::ReadOptions read_options(const cli::Arguments& arguments) {
  codequiv::ReadOptions reading{.parity_check = arguments.has("--parity-check")};
  if (const auto name = arguments.text("--field")) {
    try {
      reading.field = codequiv::Field::parse(*name, arguments.text("--modulus").value_or(""));
    } catch (const std::invalid_argument& fault) {
      throw cli::UsageError(fault.what());
    }
  } else if (arguments.has("--modulus")) {
    throw cli::UsageError("--modulus needs --field");
  }
  return reading;
}

Presentation read_one(const cli::Job& job) {
  return codequiv::read_presentation(job.arguments.operands()[0], read_options(job.arguments),
                                     job.options);
}

std::array<Presentation, 2> read_pair(const cli::Job& job) {
  const auto& files = job.arguments.operands();
  const auto reading = read_options(job.arguments);
  std::array<Presentation, 2> pair;
  on_both(job, [&](std::size_t i, const auto& options) {
    pair[i] = codequiv::read_presentation(files[i], reading, options);
  });
  const codequiv::Field& a = pair[0].matrix.field();
  const codequiv::Field& b = pair[1].matrix.field();
  if (a != b) {
    const bool moduli = a.order() == b.order();
    const std::size_t line = pair[0].field_line;
    throw codequiv::FileError(
        files[1], pair[1].field_line,
        std::string(moduli ? "two different moduli" : "two different fields") +
            ": this code is over " + describe(b, moduli) + ", but " + files[0] +
            (line == 0 ? "" : ":" + std::to_string(line)) + " is over " + describe(a, moduli));
  }
  return pair;
}

void on_both(const cli::Job& job,
             const std::function<void(std::size_t, const codequiv::Options&)>& step) {
  codequiv::Options options = job.options;
  if (options.memory_limit) *options.memory_limit /= 2;
  if (options.threads == 0) options.threads = codequiv::available_cores();
  if (options.threads % 2 != 0) {
    step(0, options);
    step(1, options);
    return;
  }
  options.threads /= 2;
  codequiv::Options quiet = options;
  quiet.progress = nullptr;
  auto second = std::async(std::launch::async, step, 1, quiet);
  step(0, options);
  second.get();
}

std::vector<cli::Option> output_options(bool seeded) {
  std::vector<cli::Option> options{
      {"--output", "FILE", "default: standard output"},
      {"--to", "text|cqm|alist", "default: by the extension, or else text"}};
  if (seeded)
    options.push_back({"--seed", "S", "the same seed gives the same output (default: 0)"});
  return options;
}

std::string output_path(const cli::Job& job, bool binary) {
  std::string path = job.arguments.text("--output").value_or("-");
  if (path == "-" && job.json())
    throw cli::UsageError("with --json the output needs a file: pass -o FILE");
  if (path == "-" && binary && isatty(STDOUT_FILENO) != 0) {
    throw cli::UsageError("the output is binary, and standard output is a terminal: pass -o FILE");
  }
  return path;
}

cli::Report write_output(cli::Job& job, const std::function<Presentation()>& make) {
  const Format format = output_format(job.arguments, job.arguments.text("--output").value_or("-"));
  const std::string path = output_path(job, format == Format::cqm);
  Presentation code = make();
  cli::Json json;
  json.text("output", path)
      .number("field", code.matrix.field().order())
      .number("length", code.matrix.columns());
  job.writing = true;
  codequiv::write_code(path, std::move(code), format, job.options);
  return {.json = json};
}

}  // namespace code_commands
