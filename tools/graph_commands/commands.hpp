// The commands of `codequiv-gi`, one to a file.
#pragma once

#include "cli/command.hpp"

namespace graph_commands {

cli::Command iso();
cli::Command aut();
cli::Command canon();

}  // namespace graph_commands
