#include "cli/command.hpp"

#include <algorithm>
#include <cstdio>

#include <codequiv/codequiv.hpp>

#include "cli/help.hpp"
#include "cli/output.hpp"
#include "cli/supervisor.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace cli {
namespace {

constexpr std::uint64_t most_threads = 4096;

/// Products take and free their scratch thousands of times. Handing it back to the system each time
/// costs page faults, and that policy is a program's to set, not a library's.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TOP_PAD, 64 << 20);
#endif
}

int print(const std::string& text) {
  write_out(text);
  return static_cast<int>(Status::yes);
}

/// A reader that takes nothing does not hold the job beyond its time.
int deliver(const Job& job, const std::string& text, Status status) {
  if (write_out(text, job.is_overdue)) return static_cast<int>(status);
  std::fputs("undecided: stopped while waiting for standard output to be read\n", stderr);
  return static_cast<int>(Status::undecided);
}

int print_version(const Program& program) {
  return print(std::string(program.name) + " " + std::string(codequiv::version()) + "\n");
}

codequiv::Options resources(const Arguments& arguments) {
  codequiv::Options options = arguments.settings().options;
  options.memory_limit = arguments.size("--memory-limit");
  // Inputs that are worked on side by side share a limit that kills.
  if (!options.memory_limit && codequiv::available_memory() < codequiv::physical_memory())
    options.memory_limit = codequiv::available_memory();
  options.threads =
      static_cast<unsigned>(arguments.number("--threads", 0, most_threads).value_or(0));
  if (options.threads == 0) options.threads = codequiv::available_cores();
  if (arguments.has("--verbose")) {
    options.log = [](std::string_view lines) {
      std::fputs((std::string(lines) + "\n").c_str(), stderr);
    };
  }
  if (!is_available(options.backend))
    throw UsageError("this CPU cannot run the " + arguments.text("--backend").value() +
                     " back end");
  return options;
}

/// Each code is two files.
std::string css_operands(std::string_view operands) {
  if (operands == "FILE...") return "X Z...";
  if (operands.starts_with("A B")) return "X1 Z1 X2 Z2" + std::string(operands.substr(3));
  return operands == "A" ? "X Z" : std::string(operands);
}

void check_operands(const Command& command, const Arguments& arguments) {
  const std::vector<std::string>& operands = arguments.operands();
  const bool are_paired = arguments.has("--css");
  const std::string expected =
      are_paired ? css_operands(command.operands) : std::string(command.operands);
  if (are_paired && expected.ends_with("...") && operands.size() % 2 != 0)
    throw UsageError(
        "with --css each code is two files, X checks and then Z checks, and an odd number was "
        "given");
  const std::size_t count = word_count(expected);
  if (operands.size() < count || (operands.size() > count && !expected.ends_with("..."))) {
    throw UsageError(std::string(command.name) + " takes " + (count == 0 ? "no file" : expected) +
                     ", and " + std::to_string(operands.size()) +
                     (operands.size() == 1 ? " was" : " were") + " given");
  }
  if (std::ranges::count(operands, "-") + std::ranges::count(arguments.list("--and"), "-") > 1)
    throw UsageError("standard input can be read only once");
}

int run_command(const Program& program, const Command& command,
                std::span<const std::string> words) {
  std::vector<Option> known = common_options(program);
  known.insert(known.end(), command.options.begin(), command.options.end());
  const Arguments arguments(words, known);
  if (arguments.has("--help")) return print(command_help(program, command));
  if (arguments.has("--version")) return print_version(program);
  check_operands(command, arguments);
  if (arguments.has("--json") && arguments.has("--to") &&
      std::ranges::count(command.options, "--output", &Option::name) == 0)
    throw UsageError("--to and --json exclude each other");
  Job job{arguments, resources(arguments)};
  for (const std::string_view option : command.ignored)
    job.ignore(option, "on " + std::string(command.name));
  if (arguments.has("--to")) job.ignore("--cycles", "with --to");
  return supervise(command, job, [&](const Report& report) {
    if (job.json()) return deliver(job, job.with_inputs(report.json), report.status);
    // Where standard output carries data, its reader must not meet a message instead.
    const bool writes =
        job.printed || std::ranges::count(command.options, "--output", &Option::name) != 0;
    if (!writes || report.status != Status::undecided)
      return deliver(job, report.text, report.status);
    std::fputs(report.text.c_str(), stderr);
    return static_cast<int>(report.status);
  });
}

const Command* find_command(const Program& program, std::string_view name) {
  const auto found = std::ranges::find(program.commands, name, &Command::name);
  return found == program.commands.end() ? nullptr : &*found;
}

int dispatch(const Program& program, const std::vector<std::string>& words) {
  if (words.empty()) throw UsageError("no command was given");
  if (const Command* command = find_command(program, words[0]))
    return run_command(program, *command, std::span(words).subspan(1));
  if (words[0] == "--version") return print_version(program);
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    if (words.back() == "--man") return print(manual_page(program));
    if (words.back() == "--bash") return print(bash_completion(program));
    const Command* topic = words.size() > 1 ? find_command(program, words[1]) : nullptr;
    return print(topic != nullptr ? command_help(program, *topic) : program_help(program));
  }
  throw UsageError(words[0].starts_with('-') ? "the command must come before '" + words[0] + "'"
                                             : "unknown command '" + words[0] + "'");
}

}  // namespace

void Job::ignore(std::string_view option, std::string_view where) const {
  if (!arguments.has(option)) return;
  const std::scoped_lock lock(warning);
  if (!warned_of.emplace(option).second) return;
  const std::string line =
      "warning: " + std::string(option) + " has no effect " + std::string(where);
  std::fputs((line + "\n").c_str(), stderr);
}

void Job::print(const std::string& text) {
  writing = true;
  if (!printed.exchange(true) && before_printing) before_printing();
  const bool is_whole = write_out(text, is_overdue);
  writing = false;
  if (!is_whole) throw codequiv::Stopped("stopped while waiting for standard output to be read");
}

void Job::describe_inputs(std::string json) {
  inputs = std::move(json);
  has_inputs = true;
}

std::string Job::with_inputs(std::optional<Json> json) const {
  if (json && has_inputs) json->raw("inputs", inputs);
  return json ? json->take_line() : "";
}

Report verdict_report(Status status, std::string_view method, std::string_view reason) {
  const std::string verdict = status == Status::no ? "inequivalent" : "undecided";
  return {status, verdict + ": " + std::string(reason) + "\n",
          Json().text("verdict", verdict).text("method", method).text("reason", reason),
          std::string(reason)};
}

int run(const Program& program, const std::vector<std::string>& words) {
  const std::string name(program.name);
  keep_freed_memory();
  try {
    return dispatch(program, words);
  } catch (const UsageError& error) {
    const bool known = !words.empty() && find_command(program, words[0]) != nullptr;
    std::fprintf(stderr, "%s: %s\nTry '%s --help'.\n", name.c_str(), error.what(),
                 (known ? name + " " + words[0] : name).c_str());
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s: %s\n", name.c_str(), error.what());
  }
  return static_cast<int>(Status::bad_input);
}

}  // namespace cli
