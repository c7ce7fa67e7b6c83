#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

cli::Report run_verify(cli::Job& job) {
  const codequiv::Map map = codequiv::read_map(job.arguments.operands()[2]);
  auto [a, b] = read_pair(job);
  const auto carries = [&](Codes::Item& from, Codes::Item& onto) {
    return rational_rows(from) != nullptr
               ? codequiv::verify_map(*rational_rows(from), *rational_rows(onto), map, job.options)
               : codequiv::verify_map(take_finite(from), take_finite(onto), map, job.options);
  };
  bool holds = carries(a, b);
  for (std::size_t i = 0; holds && i < a.joined.size(); ++i)
    holds = carries(a.joined[i], b.joined[i]);
  return {
      holds ? cli::Status::yes : cli::Status::no,
      holds ? "verified: the map carries A onto B\n" : "failed: the map does not carry A onto B\n",
      cli::Json().flag("verified", holds)};
}

}  // namespace

cli::Command verify() {
  return {"verify",
          "A B RESULT.json",
          "re-check a map by plain elimination",
          R"(Checks that the permutation in RESULT.json carries A onto B. It uses plain elimination,
and none of the kernels or graph code that found the map, so it is the slower of the two.

Examples:
  codequiv equiv a.txt b.txt --json > result.json
  codequiv verify a.txt b.txt result.json
)",
          {and_pair},
          run_verify};
}

}  // namespace code_commands
