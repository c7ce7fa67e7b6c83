// How operands become graphs. "FILE:INDEX" names one graph of a file, counting from 1.
#pragma once

#include <codequiv/graph_io.hpp>

#include "cli/command.hpp"

namespace graph_commands {

struct Input {
  codequiv::GraphRecord record;
  std::string file;
  std::size_t index = 0;  ///< From 0.

  std::string name() const { return file + ":" + std::to_string(index + 1); }
  /// A JSON object that starts with where the graph came from.
  cli::Json json() const { return cli::Json().text("file", file).number("index", index); }
};

codequiv::gi::Options search_options(const cli::Job& job);

/// Throws Stopped if the budget gave no value.
template <class Value>
Value value_of(codequiv::gi::Outcome<Value> outcome) {
  if (!outcome.value) throw codequiv::Stopped(outcome.reason);
  return std::move(*outcome.value);
}

/// The operand must name exactly one graph.
codequiv::gi::Graph read_one(const cli::Job& job, const std::string& operand);

/// Prints describe() of every graph of every operand, in order. Graphs are described on all the
/// job's threads, a batch at a time.
void print_each(cli::Job& job, const std::function<std::string(const Input&)>& describe);

}  // namespace graph_commands
