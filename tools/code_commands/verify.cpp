#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

cli::Report run_verify(cli::Job& job) {
  const codequiv::Map map = codequiv::read_map(job.arguments.operands()[2]);
  auto [a, b] = read_pair(job);
  const bool holds =
      rational_rows(a) != nullptr
          ? codequiv::verify_map(*rational_rows(a), *rational_rows(b), map, job.options)
          : codequiv::verify_map(take_finite(a), take_finite(b), map, job.options);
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
          {},
          run_verify};
}

}  // namespace code_commands
