#include "code_commands/files.hpp"

#include <unistd.h>

namespace code_commands {
namespace {

using codequiv::AnyCode;
using codequiv::Format;
using codequiv::Presentation;

/// Null over a finite field.
const codequiv::RationalMatrix* rational_rows(const Codes::Item& input) {
  return std::get_if<codequiv::RationalMatrix>(&input.record.rows);
}

std::size_t length_of(const Codes::Item& input) {
  if (input.record.stabiliser) return input.record.stabiliser->qubits();
  const auto* rational = rational_rows(input);
  return rational != nullptr ? rational->columns()
                             : std::get<Presentation>(input.record.rows).matrix.columns();
}

[[noreturn]] void refuse(const Codes::Item& input, const std::string& cause) {
  throw codequiv::FileError(input.file, input.record.line, cause);
}

void require_finite(const Codes::Item& input) {
  if (rational_rows(input) != nullptr)
    refuse(input, "a code over Q works with equiv, verify, aut and info only");
}

Presentation take_linear(Codes::Item& input) {
  refuse_stabiliser(input);
  require_finite(input);
  return std::move(std::get<Presentation>(input.record.rows));
}

/// "Q", "GF(9)" or "GF(9) modulo x^2+1".
std::string field_of(const Codes::Item& input, bool with_modulus) {
  const auto* finite = std::get_if<Presentation>(&input.record.rows);
  if (finite == nullptr) return "Q";
  const codequiv::Field& field = finite->matrix.field();
  return field.name() + (with_modulus ? " modulo " + field.modulus_text() : "");
}

void require_one_field(const Codes::Item& a, const Codes::Item& b) {
  if (field_of(a, true) == field_of(b, true)) return;
  const bool moduli = field_of(a, false) == field_of(b, false);
  refuse(b, std::string(moduli ? "two different moduli" : "two different fields") +
                ": this code is over " + field_of(b, moduli) + ", but " +
                cli::escaped_name(a.file) +
                (a.record.line == 0 ? "" : ":" + std::to_string(a.record.line)) + " is over " +
                field_of(a, moduli));
}

void check_joined(const Codes::Item& input) {
  for (const Codes::Item& other : input.joined) {
    require_one_field(input, other);
    if (rational_rows(other) != nullptr)
      refuse(other, "--and takes codes over a finite field, not Q");
    if (length_of(other) == length_of(input)) continue;
    refuse(other, "this code has length " + std::to_string(length_of(other)) +
                      ", but --and joins it to " + input.name() + ", of length " +
                      std::to_string(length_of(input)));
  }
}

/// The rows of each file are the checks, whatever its format calls them.
void merge_checks(Codes::Item& x) {
  Codes::Item z = std::move(std::exchange(x.joined, {}).at(0));
  const auto checks = [](Codes::Item& input) {
    if (field_of(input, false) != "GF(2)")
      refuse(input, "--css takes binary matrices, and this one is over " + field_of(input, false));
    return std::exchange(std::get<Presentation>(input.record.rows), {}).matrix;
  };
  try {
    const codequiv::Matrix x_checks = checks(x);
    x.record.stabiliser = codequiv::StabiliserCode::of_css(x_checks, checks(z));
  } catch (const std::invalid_argument& fault) {
    refuse(z, fault.what());
  }
}

void check_blank_lines(const cli::Job& job, const Codes::Item& input) {
  using enum Format;
  constexpr std::array without{cqm,  npy,         npz,   alist, matrix_market, qc,
                               leon, q_extension, latex, json,  graph6};
  if (std::ranges::count(without, input.record.format) != 0)
    job.ignore("--blank-lines", "on the format " + std::string(format_name(input.record.format)));
}

void check_options(const cli::Job& job, const Codes::Item& input) {
  const codequiv::Group group = job.options.group;
  check_blank_lines(job, input);
  if (!input.record.stabiliser) {
    if (group != codequiv::Group::clifford) return;
    refuse(input,
           "--group clifford takes a stabiliser code: if this matrix is (X | Z) pass --symplectic, "
           "and if it holds the X or the Z checks pass --css");
  }
  if (group != codequiv::Group::permutation && group != codequiv::Group::clifford)
    refuse(input, "this is a stabiliser code, whose groups are 'permutation' and 'clifford'");
  if (job.arguments.text("--form") == "2")
    refuse(input, "this is a stabiliser code, which has form 3 only");
  if (!input.joined.empty())
    refuse(input, "this is a stabiliser code, and --and takes linear ones");
}

Format output_format(const cli::Arguments& arguments, const std::string& path) {
  return codequiv::format_named(arguments.text("--to").value_or(""))
      .value_or(codequiv::format_of(path));
}

}  // namespace

std::optional<Format> system_wanted(const cli::Job& job) {
  if (job.arguments.text("--to") == "stim")
    throw cli::UsageError("--to stim is for stabiliser codes, and this one is linear");
  return codequiv::format_named(job.arguments.text("--to").value_or(""));
}

bool wants_circuit(const cli::Job& job) {
  if (job.arguments.text("--to").value_or("stim") != "stim")
    throw cli::UsageError("for a stabiliser code --to takes only stim");
  return job.arguments.has("--to");
}

codequiv::ReadOptions read_options(const cli::Arguments& arguments) {
  const std::size_t lift = arguments.number("--lift", 1, 1 << 26).value_or(0);
  if (arguments.has("--css") && (arguments.has("--symplectic") || arguments.has("--and")))
    throw cli::UsageError("--css goes with neither --symplectic nor --and");
  if (arguments.has("--modulus") && !arguments.has("--field"))
    throw cli::UsageError("--modulus needs --field");
  codequiv::Settings settings = arguments.settings();
  codequiv::ReadOptions reading;
  try {
    reading = settings.reading();
  } catch (const std::invalid_argument& fault) {
    throw cli::UsageError(fault.what());
  }
  reading.lift = lift;
  if (arguments.has("--css")) reading.qubits = codequiv::Qubits::never;
  return reading;
}

Codes codes(const cli::Job& job, const codequiv::Options& options) {
  if (job.arguments.has("--css") || job.arguments.has("--symplectic"))
    job.ignore("--parity-check", "on a stabiliser code, whose rows are its generators");
  const auto open = [reading = read_options(job.arguments), &options](const std::string& file) {
    return codequiv::CodeReader(file, reading, options);
  };
  Codes inputs("code", open, length_of);
  if (job.arguments.has("--css")) inputs.pair_up(merge_checks);
  return inputs;
}

void refuse_stabiliser(const Codes::Item& input) {
  if (input.record.stabiliser)
    refuse(input, "this is a stabiliser code, and a linear one is expected");
}

AnyCode take_code(const cli::Job& job, Codes::Item& input) {
  check_options(job, input);
  check_joined(input);
  AnyCode code = AnyCode::take_from(input.record, job.arguments.has("--parity-check"));
  for (Codes::Item& other : input.joined)
    std::get<AnyCode::Linear>(code.rows).push_back(take_linear(other));
  return code;
}

void check_method(const cli::Job& job, const AnyCode& code) {
  if (const char* why = codequiv::why_method_is_ignored(code, job.options))
    job.ignore("--method", std::string("here: ") + why);
}

Reading reading_of(const cli::Job& job, const Codes::Item& input) {
  const auto* finite = std::get_if<Presentation>(&input.record.rows);
  return {std::string(codequiv::format_name(input.record.format)),
          input.record.stabiliser ? input.record.stabiliser->rows().rows()
          : finite != nullptr     ? finite->matrix.rows()
                                  : rational_rows(input)->rows(),
          finite != nullptr ? finite->parity_check : job.arguments.has("--parity-check"),
          input.record.field_assumed ? "assumed" : "stated"};
}

cli::Json& Reading::add_to(cli::Json& json) const {
  return json.text("format", format)
      .number("rows", rows)
      .flag("parity_check", parity_check)
      .text("field_source", field_source);
}

AnyCode read_any(const cli::Job& job) {
  Codes::Item input = codes(job, job.options).operand(job, 0);
  AnyCode code = take_code(job, input);
  require_finite(input);
  return code;
}

Presentation read_one(const cli::Job& job) {
  Codes::Item input = codes(job, job.options).operand(job, 0);
  check_blank_lines(job, input);
  return take_linear(input);
}

codequiv::CanonicalForm take_form(cli::Job& job, Codes::Item& input,
                                  const codequiv::Options& options) {
  AnyCode code = take_code(job, input);
  require_finite(input);
  if (job.options.form == 2 && !input.record.stabiliser)
    job.advise("this is form 2, which is kept for stored hashes: --form 3 reaches far more codes");
  return codequiv::canonical_form(std::move(code), options);
}

std::array<Codes::Item, 2> read_pair(const cli::Job& job) {
  const std::vector<std::string> further = job.arguments.list("--and");
  std::array<Codes::Item, 2> pair;
  const auto read = [&](std::size_t side, const codequiv::Options& options) {
    const Codes reader = codes(job, options);
    pair[side] = reader.operand(job, side);
    for (std::size_t i = side; i < further.size(); i += 2)
      pair[side].joined.push_back(reader.one(further[i]));
    check_joined(pair[side]);
  };
  cli::run_in_order(job, 2, read, [](std::size_t /*done*/) {});
  for (const Codes::Item& side : pair) check_options(job, side);
  if (pair[0].record.stabiliser.has_value() != pair[1].record.stabiliser.has_value()) {
    const Codes::Item& plain = pair[pair[0].record.stabiliser ? 1 : 0];
    refuse(plain,
           "this is a linear code, and the other a stabiliser code: if this "
           "matrix is (X | Z), pass --symplectic");
  }
  require_one_field(pair[0], pair[1]);
  return pair;
}

std::vector<cli::Option> output_options(bool seeded) {
  std::vector<cli::Option> options{{"--output", "FILE", "default: standard output"},
                                   {"--to", "text|csv|cqm|alist|npy|mtx|magma|gap|sage|paulis|bars",
                                    "default: by the extension, or else text"}};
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

cli::Report write_output(cli::Job& job, const std::function<AnyCode()>& make) {
  const Format format = output_format(job.arguments, job.arguments.text("--output").value_or("-"));
  const std::string path = output_path(job, format == Format::cqm || format == Format::npy);
  AnyCode code = make();
  cli::Json json;
  json.text("output", path).number("field", code.field().order()).number("length", code.length());
  job.writing = true;
  if (auto* linear = std::get_if<AnyCode::Linear>(&code.rows)) {
    codequiv::write_code(path, std::move(linear->at(0)), format, job.options);
  } else {
    codequiv::write_stabiliser_code(path, *code.as<codequiv::StabiliserCode>(), format,
                                    job.options);
  }
  return {.json = json};
}

}  // namespace code_commands
