// What a tool is made of. main() hands a Program to run().
#pragma once

#include <atomic>
#include <mutex>
#include <set>

#include <codequiv/options.hpp>

#include "cli/arguments.hpp"
#include "cli/json.hpp"

namespace cli {

/// The exit statuses, as those of cmp.
enum class Status { yes = 0, no = 1, bad_input = 2, undecided = 3 };

/// What a command prints: one of the two forms, as --json chooses.
struct Report {
  Status status = Status::yes;
  std::string text = {};
  std::optional<Json> json = {};
  std::string reason = {};  ///< Of a verdict without a map.
};

/// What a command runs with.
struct Job {
  Arguments arguments;
  codequiv::Options
      options;  ///< Its stop token carries --timeout and Ctrl-C. Its threads are not 0.
  /// Set before writing any output. A job that ignores a stop, as when it waits for standard input,
  /// is abandoned only while this is false.
  std::atomic<bool> writing = false;

  std::atomic<bool> printed = false;
  std::function<void()> before_printing = {};
  /// Whether --timeout has passed, or Ctrl-C was pressed.
  std::function<bool()> is_overdue = {};

  std::atomic<const char*> advice = nullptr;
  std::string inputs = {};
  std::atomic<bool> has_inputs = false;

  mutable std::mutex warning = {};  // guards the next
  mutable std::set<std::string, std::less<>> warned_of = {};

  bool json() const { return arguments.has("--json"); }
  /// If the option was given, says on standard error that it has no effect `where`, but only once.
  void ignore(std::string_view option, std::string_view where) const;
  /// Prints one whole result of many, ahead of the report.
  void print(const std::string& text);
  /// A literal, which is shown if the job runs long or ends undecided.
  void advise(const char* text) { advice = text; }
  /// Once: a JSON value for the report's key "inputs", which it has even if the job is stopped.
  void describe_inputs(std::string json);
  /// The line that --json prints.
  std::string with_inputs(std::optional<Json> json) const;
};

struct Command {
  std::string_view name;
  std::string_view operands;  ///< "A B". Each word is one operand, and "FILE..." is one or more.
  std::string_view summary;
  std::string_view details;  ///< For --help, with examples.
  std::vector<Option> options;
  Report (*run)(Job& job);
  /// The common options that mean nothing to it. It warns of them, and its help leaves them out.
  std::vector<std::string_view> ignored = {};
};

struct Program {
  std::string_view name;
  std::string_view summary;
  std::string_view examples;
  std::vector<Command> commands;
  std::vector<Option> options;  ///< Of every command, besides those of every program.
};

/// A verdict without a map.
Report verdict_report(Status status, std::string_view method, std::string_view reason);

/// Runs the command line and returns the exit status.
int run(const Program& program, const std::vector<std::string>& words);

}  // namespace cli
