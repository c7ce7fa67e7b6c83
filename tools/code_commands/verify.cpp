#include <algorithm>

#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

cli::Report run_verify(cli::Job& job) {
  const codequiv::Map map = codequiv::read_map(job.arguments.operands().back());
  auto [a, b] = read_pair(job);
  const auto carries = [&](Codes::Item& from, Codes::Item& onto) {
    if (!from.record.stabiliser) refuse_stabiliser(onto);
    return codequiv::verify_map(codequiv::AnyCode::take_from(from.record, false),
                                codequiv::AnyCode::take_from(onto.record, false), map, job.options);
  };
  bool holds = carries(a, b);
  for (std::size_t i = 0; holds && i < a.joined.size(); ++i)
    holds = carries(a.joined[i], b.joined[i]);
  std::string text =
      holds ? "verified: the map carries A onto B\n" : "failed: the map does not carry A onto B\n";
  if (!holds && !map.cliffords.empty() && job.options.group != codequiv::Group::clifford &&
      map.cliffords != std::vector<codequiv::Clifford>(map.cliffords.size())) {
    text = "failed: the map has gates, which only --group clifford allows\n";
  } else if (!holds && map.frobenius != 0 && job.options.group != codequiv::Group::semilinear) {
    text = "failed: the map has a field automorphism, which only --group semilinear allows\n";
  } else if (!holds && job.options.group == codequiv::Group::permutation &&
             std::ranges::any_of(map.scalars, [](auto x) { return x > 1; })) {
    text = "failed: the map has scalars, which only --group monomial or semilinear allows\n";
  }
  return {holds ? cli::Status::yes : cli::Status::no, text, cli::Json().flag("verified", holds)};
}

}  // namespace

cli::Command verify() {
  return {"verify",
          "A B RESULT.json",
          "re-check a map by plain elimination",
          R"(Checks that the map in RESULT.json is in the group and carries A onto B. It uses plain
elimination, and none of the kernels or graph code that found the map, so it is the slower.

Examples:
  codequiv equiv a.txt b.txt --json > result.json
  codequiv verify a.txt b.txt result.json
)",
          {and_pair},
          run_verify,
          {"--verbose", "--method", "--backend"}};
}

}  // namespace code_commands
