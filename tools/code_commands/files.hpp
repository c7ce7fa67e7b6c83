// How the commands' options and operands become matrices, and their matrices files.
#pragma once

#include <array>

#include <codequiv/codequiv.hpp>

#include "cli/command.hpp"

namespace code_commands {

/// --field, --modulus and --parity-check.
codequiv::ReadOptions read_options(const cli::Arguments& arguments);

/// The first operand.
codequiv::Presentation read_one(const cli::Job& job);

/// The first two operands, which must be over one field.
std::array<codequiv::Presentation, 2> read_pair(const cli::Job& job);

/// Runs step(0, options) and step(1, options), side by side if the job's threads divide evenly. If
/// both throw, the first one's error is the one reported.
void on_both(const cli::Job& job,
             const std::function<void(std::size_t, const codequiv::Options&)>& step);

/// --output and --to, and with `seeded` also --seed.
std::vector<cli::Option> output_options(bool seeded);

/// That of --output, or else "-" if standard output can take what is to be written.
std::string output_path(const cli::Job& job, bool binary);

/// Checks the output options, runs `make` and writes its code as they say.
cli::Report write_output(cli::Job& job, const std::function<codequiv::Presentation()>& make);

}  // namespace code_commands
