#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

using codequiv::Verdict;

cli::Report run(cli::Job& job) {
  auto pair = read_pair(job);
  std::array<codequiv::Code, 2> codes;
  on_both(job, [&](std::size_t i, const auto& options) {
    codes[i] = codequiv::Code(std::move(pair[i]), options);
  });
  const auto result = codequiv::decide_equivalence(codes[0], codes[1], job.options);
  if (!result.map) {
    const bool proved = result.verdict == Verdict::inequivalent;
    return cli::verdict_report(proved ? cli::Status::no : cli::Status::undecided, result.method,
                               result.reason);
  }
  return cli::map_report(result.method,
                         "the columns of B are these columns of A, up to a change of basis",
                         result.map->permutation);
}

}  // namespace

cli::Command equiv() {
  return {"equiv",
          "A B",
          "decide whether two codes are equivalent, and print the map",
          R"(Decides whether B is A with its coordinates permuted.

"equivalent" comes with a permutation that was checked exactly: column j of B is column
permutation[j] of A, up to a change of basis. "inequivalent" is a proof. Two codes whose
hulls are non-trivial and of one dimension are "undecided".

Examples:
  codequiv equiv a.txt b.txt
  codequiv equiv ldpc.alist b.cqm --timeout 60 --json > result.json
)",
          {},
          run};
}

}  // namespace code_commands
