// What the commands share.
#pragma once

#include <codequiv/graph_io.hpp>

#include "cli/inputs.hpp"

namespace graph_commands {

using Graphs = cli::Inputs<codequiv::GraphReader>;
Graphs graphs(const cli::Job& job);

codequiv::gi::Options search_options(const codequiv::Options& options);

/// Throws Stopped if the budget gave no value.
template <class Value>
Value value_of(codequiv::gi::Outcome<Value> outcome) {
  if (!outcome.value) throw codequiv::Stopped(outcome.reason);
  return std::move(*outcome.value);
}

}  // namespace graph_commands
