#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

cli::Report run_canon(cli::Job& job) {
  codes(job, job.options)
      .print_each(job, [&](Codes::Item& input, const codequiv::Options& options) {
        const auto form =
            codequiv::canonical_form(codequiv::Code(take_finite(input), options), options);
        if (job.json())
          return input.json()
                     .text("hash", form.hash)
                     .numbers("permutation", form.map.permutation)
                     .str() +
                 "\n";
        return job.arguments.has("--hash") ? form.hash + "  " + input.name() + "\n"
                                           : codequiv::matrix_text(form.matrix);
      });
  return {};
}

}  // namespace

cli::Command canon() {
  return {
      "canon",
      "FILE...",
      "the canonical matrix of each code, or its hash",
      R"(Prints the canonical generator matrix of each code. Two codes have the same one exactly when
they are equivalent.

Examples:
  codequiv canon a.txt
  codequiv canon --hash many.txt | cut -d' ' -f1 | sort -u | wc -l
)",
      {{"--hash", "", "print 'HASH  FILE:INDEX', a line for each code"}},
      run_canon};
}

}  // namespace code_commands
