#include "graph_commands/commands.hpp"

int main(int argc, char** argv) {
  const cli::Program program{
      "codequiv-gi",
      "codequiv-gi solves isomorphism for graphs with weights, arcs, loops and colours. It reads\n"
      "DIMACS, graph6, sparse6 and digraph6. FILE:INDEX picks one graph of a file, from 1.",
      R"(  codequiv-gi iso g.dimacs h.dimacs
  codequiv-gi aut g.dimacs --json
  codequiv-gi canon --hash many.g6
)",
      {graph_commands::iso(), graph_commands::aut(), graph_commands::canon()},
      {}};
  return cli::run(program, {argv + 1, argv + argc});
}
