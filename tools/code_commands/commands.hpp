// The commands of `codequiv`, one to a file.
#pragma once

#include "cli/command.hpp"

namespace code_commands {

cli::Command equiv();
cli::Command verify();
cli::Command canon();
cli::Command aut();
cli::Command classify();
cli::Command info();
cli::Command graph();
cli::Command random();
cli::Command scramble();
cli::Command convert();

}  // namespace code_commands
