#pragma once

#include "cli/command.hpp"

namespace cli {

/// Runs a command under --timeout, Ctrl-C and a progress bar, and hands its report to `deliver`,
/// which returns the exit status. A stop becomes the verdict "undecided"; other errors are thrown.
int supervise(const Command& command, Job& job, const std::function<int(const Report&)>& deliver);

}  // namespace cli
