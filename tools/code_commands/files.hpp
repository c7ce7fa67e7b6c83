// How the commands' options and operands become matrices, and their matrices files.
#pragma once

#include <array>

#include <codequiv/codequiv.hpp>

#include "cli/inputs.hpp"

namespace code_commands {

inline constexpr cli::Option to_system{"--to", "gap|magma|sage|stim",
                                       "print statements to paste there, or circuits for Stim"};
/// For a linear code. None, if no statements are wanted.
std::optional<codequiv::Format> system_wanted(const cli::Job& job);
/// The same for a stabiliser code.
bool wants_circuit(const cli::Job& job);

/// From the options that every command has for its inputs.
codequiv::ReadOptions read_options(const cli::Arguments& arguments);

using Codes = cli::Inputs<codequiv::CodeReader>;
/// The options must outlive the result.
Codes codes(const cli::Job& job, const codequiv::Options& options);

/// Throws FileError if the record is one.
void refuse_stabiliser(const Codes::Item& input);
/// Moves out a record's code, with those joined to it. Refuses one that the options do not suit.
codequiv::AnyCode take_code(const cli::Job& job, Codes::Item& input);
/// Warns of a --method that leaves nothing to choose for this code.
void check_method(const cli::Job& job, const codequiv::AnyCode& code);

/// What was read, so that people can see it.
struct Reading {
  std::string format;
  std::size_t rows;
  bool parity_check;
  std::string field_source;  ///< "stated" or "assumed".

  cli::Json& add_to(cli::Json& json) const;
};
/// Before the matrix is taken.
Reading reading_of(const cli::Job& job, const Codes::Item& input);

/// The first operand: a stabiliser code, or else one over a finite field.
codequiv::AnyCode read_any(const cli::Job& job);
/// The same where it must be linear.
codequiv::Presentation read_one(const cli::Job& job);

inline constexpr cli::Option form_option{
    "--form", "2|3",
    "the version of canonical form: 2 (the default) or 3 (far faster on structured codes)"};
/// Of any record. If it takes long in form 2, the job gets advice.
codequiv::CanonicalForm take_form(cli::Job& job, Codes::Item& input,
                                  const codequiv::Options& options);

inline constexpr cli::Option and_one{"--and", "A2", "a further code, under the same map", true};
inline constexpr cli::Option and_pair{"--and", "A2 B2", "a further pair, under the same map", true};

/// The first two operands, each joined with its side of --and. All must be over one field.
std::array<Codes::Item, 2> read_pair(const cli::Job& job);

/// --output and --to, and with `seeded` also --seed.
std::vector<cli::Option> output_options(bool seeded);

/// That of --output, or else "-" if standard output can take what is to be written.
std::string output_path(const cli::Job& job, bool binary);

/// Checks the output options, runs `make` and writes its code as they say.
cli::Report write_output(cli::Job& job, const std::function<codequiv::AnyCode()>& make);

}  // namespace code_commands
