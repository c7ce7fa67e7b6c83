#include "code_commands/commands.hpp"

int main(int argc, char** argv) {
  namespace commands = code_commands;
  const cli::Program program{
      "codequiv",
      "codequiv decides whether two linear or stabiliser codes are equivalent, and proves it.",
      R"(  codequiv random --length 1000 --dimension 500 --hull 0 --seed 1 -o a.txt
  codequiv scramble a.txt --seed 2 -o b.txt
  codequiv equiv a.txt b.txt --json > result.json
  codequiv verify a.txt b.txt result.json
)",
      {commands::equiv(), commands::verify(), commands::canon(), commands::aut(),
       commands::classify(), commands::info(), commands::graph(), commands::random(),
       commands::scramble(), commands::convert()},
      {{"--field", "Q", "as 9, 3^2, GF(9) or Q, for files that name none"},
       {"--modulus", "POLYNOMIAL", "as x^2+2x+2, with --field (default: Conway's)"},
       {"--parity-check", "", "the input rows are parity checks, not generators"},
       {"--symplectic", "", "each matrix is (X | Z), a stabiliser code"},
       {"--css", "", "each code is two files, X checks and then Z checks"},
       {"--transpose", "", "the inputs hold the transposed matrices"},
       {"--lift", "Z", "each entry is the shift of a Z x Z block of parity checks, or -1"},
       {"--format",
        "text|csv|cqm|alist|qc|npy|npz|mtx|leon|qext|latex|printout|magma|gap|sage|numpy|paulis|"
        "bars|additive|json|graph6",
        "of the inputs (default: by their content)"},
       {"--blank-lines", "separate|ignore",
        "what they mean between rows, where a file leaves it open"},
       {"--verbose", "", "tell on standard error which methods ran, and what each cost and split"},
       {"--method", codequiv::method_names, "how equiv proceeds; the last is the slow reference"},
       {"--group", codequiv::group_names,
        "the maps that count: also scalars, also field automorphisms; or gates on qubits"}}};
  return cli::run(program, {argv + 1, argv + argc});
}
