#include <algorithm>

#include "graph_commands/commands.hpp"
#include "graph_commands/graphs.hpp"

namespace graph_commands {
namespace {

namespace gi = codequiv::gi;
using Lists = std::vector<std::vector<gi::Vertex>>;

constexpr double most_json_entries = 2e8;

Lists cycles_of(const gi::Moves& moves) {
  const auto place = [&](gi::Vertex v) {
    return static_cast<std::size_t>(std::ranges::lower_bound(moves, std::pair(v, 0U)) -
                                    moves.begin());
  };
  Lists cycles;
  std::vector<bool> listed(moves.size());
  for (std::size_t start = 0; start < moves.size(); ++start) {
    if (!listed[start]) cycles.emplace_back();
    for (std::size_t i = start; !listed[i]; i = place(moves[i].second)) {
      listed[i] = true;
      cycles.back().push_back(moves[i].first);
    }
  }
  return cycles;
}

std::string json_lists(const Lists& lists) {
  return cli::json_array(lists, [](const auto& list) { return "[" + cli::join(list, ", ") + "]"; });
}

std::string as_json(const Input& input, const gi::Group& group, bool cycles) {
  const gi::Vertex order = input.record.graph.order();
  if (!cycles && static_cast<double>(group.generators.size()) * order > most_json_entries) {
    throw cli::UsageError(
        input.name() + " has " + std::to_string(group.generators.size()) +
        " generators, which as whole permutations would take gigabytes: pass --cycles");
  }
  const auto generator = [&](const gi::Moves& moves) {
    return (cycles ? cli::Json().raw("cycles", json_lists(cycles_of(moves)))
                   : cli::Json().numbers("permutation", gi::to_permutation(moves, order)))
        .str();
  };
  return input.json()
             .text("order", group.order)
             .raw("generators", cli::json_array(group.generators, generator))
             .raw("orbits", json_lists(group.orbits))
             .str() +
         "\n";
}

std::string as_text(const Input& input, const gi::Group& group) {
  std::string text = "graph " + input.name() + "\norder " + group.order + "\ngenerators " +
                     std::to_string(group.generators.size()) + "\n";
  for (const gi::Moves& moves : group.generators) {
    text += "  ";
    for (const auto& cycle : cycles_of(moves)) text += "(" + cli::join(cycle, ",", 1) + ")";
    text += '\n';
  }
  text += "orbits " + std::to_string(group.orbits.size()) + "\n";
  for (const auto& orbit : group.orbits) text += "  " + cli::join(orbit, " ", 1) + "\n";
  return text;
}

cli::Report run(cli::Job& job) {
  const gi::Options options = search_options(job);
  print_each(job, [&](const Input& input) {
    const gi::Group group = value_of(gi::automorphism_group(input.record.graph, options));
    return job.json() ? as_json(input, group, job.arguments.has("--cycles"))
                      : as_text(input, group);
  });
  return {};
}

}  // namespace

cli::Command aut() {
  return {
      "aut",
      "G",
      "the automorphism group: exact order, generators and orbits",
      R"(Prints the exact order, generators and orbits of the automorphism group, for each graph in G.

Examples:
  codequiv-gi aut g.dimacs
  codequiv-gi aut tree.s6 --json --cycles
)",
      {{"--cycles", "", "in JSON, give generators by their cycles: far shorter"}},
      run};
}

}  // namespace graph_commands
