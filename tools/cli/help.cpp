#include "cli/help.hpp"

#include <iomanip>
#include <sstream>

namespace cli {
namespace {

constexpr std::string_view exit_statuses =
    "Exit status: 0 equivalent or done, 1 inequivalent or a failed check, 2 bad input or usage,\n"
    "3 undecided, out of budget or interrupted. The file name - is standard input.\n";

void list_item(std::ostream& out, const std::string& item, std::string_view help) {
  constexpr int column = 26;
  out << "  " << std::left << std::setw(column) << item;
  if (item.size() + 2 > column) out << '\n' << std::setw(column + 2) << "";
  out << help << '\n';
}

void list_options(std::ostream& out, std::string_view title, const std::vector<Option>& options) {
  if (options.empty()) return;
  out << title << ":\n";
  for (const Option& option : options) {
    const std::string name = option.name == "--output" ? "-o, --output" : std::string(option.name);
    list_item(out, name + " " + std::string(option.value), option.help);
  }
  out << '\n';
}

}  // namespace

std::vector<Option> common_options(const Program& program) {
  std::vector<Option> options = program.options;
  options.insert(
      options.end(),
      {{"--json", "", "print one JSON object, which counts from 0"},
       {"--timeout", "SECONDS", "end as undecided after this long"},
       {"--memory-limit", "SIZE", "such as 512M or 4G (default: the machine's memory)"},
       {"--threads", "N", "default: one for each core"},
       {"--backend", "auto|portable|avx2|avx512", "the kernels to use; results are the same"},
       {"--help", "", "print this help"},
       {"--version", "", "print the version"}});
  return options;
}

std::string program_help(const Program& program) {
  std::ostringstream out;
  out << program.summary << "\n\nUsage: " << program.name << " COMMAND [OPTION]...\n\nCommands:\n";
  for (const Command& command : program.commands) {
    list_item(out, std::string(command.name) + " " + std::string(command.operands),
              command.summary);
  }
  out << '\n';
  list_options(out, "Options", common_options(program));
  out << "Examples:\n" << program.examples << '\n' << exit_statuses;
  out << "'" << program.name << " COMMAND --help' says more.\n";
  return out.str();
}

std::string command_help(const Program& program, const Command& command) {
  std::ostringstream out;
  out << "Usage: " << program.name << ' ' << command.name << (command.operands.empty() ? "" : " ")
      << command.operands << " [OPTION]...\n\n"
      << command.details << '\n';
  list_options(out, "Options", command.options);
  list_options(out, "Common options", common_options(program));
  out << exit_statuses;
  return out.str();
}

}  // namespace cli
