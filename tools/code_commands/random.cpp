#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

cli::Report run_random(cli::Job& job) {
  const cli::Arguments& arguments = job.arguments;
  const auto length = arguments.number("--length", 1);
  const auto dimension = arguments.number("--dimension");
  if (!length || !dimension) throw cli::UsageError("random needs --length and --dimension");
  for (const std::string name : {"--parity-check", "--css"}) {
    if (arguments.has(name))
      throw cli::UsageError(name + " describes an input, and random has none");
  }
  if (read_options(arguments).rational) throw cli::UsageError("random needs a finite field");
  const codequiv::CodeParameters parameters{
      read_options(arguments).field.value_or(codequiv::Field()), *length, *dimension,
      arguments.number("--hull")};
  const std::uint64_t seed = arguments.number("--seed").value_or(0);
  const bool on_qubits =
      arguments.has("--symplectic") || job.options.group == codequiv::Group::clifford;
  if (job.options.group != codequiv::Group::clifford) job.ignore("--group", "on random");
  if (on_qubits && (parameters.hull || parameters.field.order() != 2))
    throw cli::UsageError("a stabiliser code has no --hull and no other field");
  return write_output(job, [&]() -> codequiv::AnyCode {
    if (on_qubits)
      return {codequiv::random_stabiliser_code(*length, *dimension, seed, job.options)};
    return codequiv::AnyCode::of(
        {codequiv::random_generator_matrix(parameters, seed, job.options)});
  });
}

}  // namespace

cli::Command random() {
  std::vector<cli::Option> options{
      {"--length", "N", "the number of coordinates"},
      {"--dimension", "K", "the number of rows, or of logical qubits"},
      {"--hull", "H", "the hull's dimension (default: whatever comes)"}};
  for (const auto& option : output_options(true)) options.push_back(option);
  return {"random",
          "",
          "write a random code",
          R"(Writes a dense basis of a random code, which is binary unless --field says otherwise.
With --group clifford or --symplectic it writes an [[N, K]] stabiliser code.

Examples:
  codequiv random --length 20000 --dimension 10000 --hull 0 --seed 1 -o a.cqm
  codequiv random --field 9 --length 12 --dimension 4
  codequiv random --group clifford --length 12 --dimension 2
)",
          options,
          run_random,
          {"--parity-check", "--css", "--transpose", "--lift", "--format", "--blank-lines",
           "--verbose", "--method"}};
}

}  // namespace code_commands
