#include "cli/map_report.hpp"
#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

using codequiv::Verdict;

/// In the order of the command line: A, B, A2, B2, ...
std::string inputs_json(const cli::Job& job, const std::array<Codes::Item, 2>& pair) {
  std::vector<const Codes::Item*> inputs;
  for (std::size_t i = 0; i <= pair[0].joined.size(); ++i) {
    for (const Codes::Item& side : pair) inputs.push_back(i == 0 ? &side : &side.joined[i - 1]);
  }
  return cli::json_array(inputs, [&](const Codes::Item* input) {
    cli::Json json = input->json();
    return reading_of(job, *input).add_to(json).str();
  });
}

cli::Report without_map(const codequiv::EquivalenceResult& result, const std::string& wider_group) {
  const bool proved = result.verdict == Verdict::inequivalent;
  cli::Report report = cli::verdict_report(proved ? cli::Status::no : cli::Status::undecided,
                                           result.method, result.reason);
  if (proved && !wider_group.empty())
    report.text += "Only permutations were allowed. To " + wider_group + ".\n";
  return report;
}

cli::Report compare_stabilisers(const cli::Job& job, const codequiv::StabiliserCode& a,
                                const codequiv::StabiliserCode& b) {
  const bool as_circuit = wants_circuit(job);
  const bool has_gates = job.options.group == codequiv::Group::clifford;
  const auto result = codequiv::decide_equivalence(a, b, job.options);
  if (!result.map)
    return without_map(result,
                       has_gates ? "" : "allow a gate on each qubit too, pass --group clifford");
  if (as_circuit) return {.text = codequiv::circuit_text(*result.map, a, b, job.options)};
  return cli::map_report(result.method,
                         std::string("the qubits of B are these qubits of A, ") +
                             (has_gates ? "with X and Z sent to these letters, " : "") +
                             "up to signs",
                         *result.map);
}

cli::Report run_equiv(cli::Job& job) {
  auto pair = read_pair(job);
  job.describe_inputs(inputs_json(job, pair));
  codequiv::AnyCode a = take_code(job, pair[0]);
  codequiv::AnyCode b = take_code(job, pair[1]);
  check_method(job, a);
  if (const auto* stabiliser = a.as<codequiv::StabiliserCode>())
    return compare_stabilisers(job, *stabiliser, *b.as<codequiv::StabiliserCode>());
  const auto system = system_wanted(job);
  const codequiv::Field field = a.field();
  const auto result = codequiv::decide_equivalence(std::move(a), std::move(b), job.options);
  const bool could_scale = field.order() > 2 && job.options.group == codequiv::Group::permutation;
  if (!result.map)
    return without_map(result, could_scale ? "scale the columns too, pass --group monomial" : "");
  if (system) return {.text = codequiv::map_text(*result.map, field, *system)};
  return cli::map_report(result.method,
                         std::string("the columns of B are these columns of A, ") +
                             (result.map->frobenius != 0 ? "under z -> z^(p^frobenius) and " : "") +
                             (result.map->scalars.empty() ? "" : "times these scalars, ") +
                             "up to a change of basis",
                         *result.map);
}

}  // namespace

cli::Command equiv() {
  return {"equiv",
          "A B",
          "decide whether two codes are equivalent, and print the map",
          R"(Decides whether B is A with its coordinates permuted.

"equivalent" comes with a permutation that was checked exactly: column j of B is column
permutation[j] of A, up to a change of basis. "inequivalent" is a proof. The time grows with
the hull: a long code with a large one may need --timeout, and then ends "undecided".

With --group monomial each column may also be scaled. With --group semilinear all entries may
first be raised to a power p^frobenius. With --group clifford each qubit of a stabiliser code may
get a gate.

Examples:
  codequiv equiv a.txt b.txt
  codequiv equiv ldpc.alist b.cqm --timeout 60 --json > result.json
  codequiv equiv x.txt x2.txt --and z.txt z2.txt
  codequiv equiv a.paulis b.paulis --group clifford --to stim
)",
          {and_pair, to_system},
          run_equiv};
}

}  // namespace code_commands
