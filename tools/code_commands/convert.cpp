#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

cli::Report run_convert(cli::Job& job) {
  // That one has a say in how a matrix is read.
  if (job.options.group != codequiv::Group::clifford) job.ignore("--group", "on convert");
  return write_output(job, [&] { return read_any(job); });
}

}  // namespace

cli::Command convert() {
  return {
      "convert",
      "A",
      "write the same code in another format",
      R"(Writes the same code in another format. An alist file holds parity checks, and all the others
generators. Between formats of one kind the rows are kept as they are. A stabiliser code is
written as Pauli strings, as complex entries in MatrixMarket, or else as the matrix (X | Z).

Examples:
  codequiv convert a.txt -o a.cqm
  codequiv convert ldpc.alist --to magma
)",
      output_options(false),
      run_convert,
      {"--verbose", "--method"}};
}

}  // namespace code_commands
