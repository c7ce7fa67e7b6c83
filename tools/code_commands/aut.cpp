#include "cli/group_report.hpp"
#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

namespace gi = codequiv::gi;

gi::Group by_moves(const codequiv::AutomorphismGroup& found) {
  gi::Group group{found.order, {}, {}};
  for (const codequiv::Map& map : found.generators) {
    gi::Moves& moves = group.generators.emplace_back();
    for (std::size_t j = 0; j < map.permutation.size(); ++j) {
      if (map.permutation[j] != j) moves.emplace_back(j, map.permutation[j]);
    }
  }
  for (const auto& orbit : found.orbits) group.orbits.emplace_back(orbit.begin(), orbit.end());
  return group;
}

std::string circuits(const Codes::Item& input, const codequiv::AutomorphismGroup& group,
                     const codequiv::Options& options) {
  std::string text = "# code " + input.name() + "\n# order " + group.order + "\n";
  for (std::size_t number = 0; const codequiv::Map& map : group.generators) {
    text +=
        "\n# generator " + std::to_string(++number) + "\n" +
        codequiv::circuit_text(map, *input.record.stabiliser, *input.record.stabiliser, options);
  }
  return text;
}

std::string describe(const cli::Job& job, Codes::Item& input, const codequiv::Options& options) {
  codequiv::AnyCode code = take_code(job, input);
  const auto length = static_cast<gi::Vertex>(code.length());
  const codequiv::Field field = code.field();
  const bool as_circuits = input.record.stabiliser && wants_circuit(job);
  const auto system = as_circuits ? std::nullopt : system_wanted(job);
  const auto group = codequiv::automorphism_group(std::move(code), options);
  if (as_circuits) return circuits(input, group, options);
  if (system) return codequiv::group_text(group, field, *system);
  return cli::group_report(job, "code", input, by_moves(group), length, group.generators);
}

cli::Report run_aut(cli::Job& job) {
  const Codes inputs = codes(job, job.options);
  if (job.arguments.has("--each")) {
    inputs.print_each(job, [&](Codes::Item& input, const auto& options) {
      return describe(job, input, options);
    });
    return {};
  }
  Codes::Item input = inputs.operand(job, 0, ", or pass --each");
  for (const std::string& operand : job.arguments.list("--and"))
    input.joined.push_back(inputs.one(operand, ", or pass --each"));
  job.print(describe(job, input, job.options));
  return {};
}

}  // namespace

cli::Command aut() {
  return {"aut",
          "A",
          "the automorphism group: exact order, generators and orbits",
          R"(Prints the exact order, generators and orbits of the group of maps that keep the code.
With --and they must keep the further codes too.

Examples:
  codequiv aut a.txt --json
  codequiv aut x.txt --and z.txt --to gap
  codequiv aut --css hx.mtx hz.mtx --group clifford --to stim
)",
          {and_one, {"--each", "", "take every code in A"}, cli::cycles_option, to_system},
          run_aut,
          {"--method"}};
}

}  // namespace code_commands
