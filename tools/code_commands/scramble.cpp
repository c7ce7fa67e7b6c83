#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

using codequiv::AnyCode;

cli::Report run_scramble(cli::Job& job) {
  const std::uint64_t seed = job.arguments.number("--seed").value_or(0);
  return write_output(job, [&]() -> AnyCode {
    AnyCode read = read_any(job);
    if (const auto* stabiliser = read.as<codequiv::StabiliserCode>())
      return {codequiv::scramble_stabiliser_code(*stabiliser, seed, job.options)};
    const codequiv::Code code(std::move(std::get<AnyCode::Linear>(read.rows)[0]), job.options);
    return AnyCode::of({codequiv::scramble(code, seed, job.options)});
  });
}

}  // namespace

cli::Command scramble() {
  return {"scramble",
          "A",
          "write an equivalent code: random basis, random column order",
          R"(Writes a random basis of A with its columns in random order, and under a random map of
any wider --group.

Example:
  codequiv scramble a.cqm --seed 2 -o b.cqm
)",
          output_options(true),
          run_scramble,
          {"--verbose", "--method"}};
}

}  // namespace code_commands
