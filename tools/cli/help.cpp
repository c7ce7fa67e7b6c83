#include "cli/help.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include <codequiv/codequiv.hpp>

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

std::string roff(std::string_view text) {
  std::string out = "\\&";
  for (const char c : text)
    out += c == '-'    ? "\\-"
           : c == '\\' ? "\\e"
           : c == '\'' ? "\\(aq"
           : c == '\n' ? "\n\\&"
                       : std::string{c};
  for (std::size_t at = 0; (at = out.find("\n\\&\n", at)) != std::string::npos;)
    out.replace(at, 4, "\n.sp\n");
  return (out.ends_with("\n\\&") ? out.substr(0, out.size() - 3) : out) + '\n';
}

std::string roff_options(const std::vector<Option>& options) {
  std::string out;
  for (const Option& option : options)
    out += ".TP\n.B " + roff(std::string(option.name) + " " + std::string(option.value)) +
           roff(option.help);
  return out;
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
       {"--backend", codequiv::backend_names, "the kernels to use; results are the same"},
       {"--help", "", "print this help"},
       {"--version", "", "print the version"}});
  return options;
}

std::vector<Option> heeded_options(const Program& program, const Command& command) {
  std::vector<Option> options = common_options(program);
  std::erase_if(options, [&](const Option& option) {
    return std::ranges::count(command.ignored, option.name) != 0;
  });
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
  list_options(out, "Common options", heeded_options(program, command));
  out << exit_statuses;
  return out.str();
}

std::string manual_page(const Program& program) {
  const std::string name(program.name);
  std::string out = ".TH " + name + R"( 1 "" ")" + name + " " + std::string(codequiv::version()) +
                    "\"\n.SH NAME\n" + name + " \\- " +
                    roff(program.summary.substr(name.size() + 1)) + ".SH SYNOPSIS\n.B " + name +
                    "\nCOMMAND [OPTION]...\n.SH COMMANDS\n";
  for (const Command& command : program.commands) {
    const std::size_t examples =
        std::min(command.details.find("\nExample"), command.details.size());
    out += ".SS " + roff(std::string(command.name) + " " + std::string(command.operands)) +
           roff(command.details.substr(0, examples)) + ".nf\n" +
           roff(command.details.substr(examples)) + ".fi\n" + roff_options(command.options);
  }
  return out + ".SH OPTIONS\n" + roff_options(common_options(program)) + ".SH EXIT STATUS\n" +
         roff(exit_statuses) + ".SH EXAMPLES\n.nf\n" + roff(program.examples) + ".fi\n";
}

std::string bash_completion(const Program& program) {
  std::string commands;
  std::string options;
  std::string choices;
  for (const Command& command : program.commands) {
    const std::string name(command.name);
    commands += " " + name;
    options += "    " + name + ") words='";
    std::vector<Option> known = heeded_options(program, command);
    known.insert(known.end(), command.options.begin(), command.options.end());
    for (const Option& option : known) {
      options += " " + std::string(option.name);
      if (!option.is_choice()) continue;
      std::string values(option.value);
      std::ranges::replace(values, '|', ' ');
      choices.append("    '").append(name).append(" ").append(option.name);
      choices.append("') words='").append(values).append("' ;;\n");
    }
    options += "' ;;\n";
  }
  std::string function = "_" + std::string(program.name);
  std::ranges::replace(function, '-', '_');
  return "# shellcheck shell=bash\n" + function +
         "() {\n  local word=${COMP_WORDS[COMP_CWORD]} words=''\n" +
         "  ((COMP_CWORD > 1)) || words='help --help --version" + commands + "'\n" +
         "  [[ $word != -* ]] || case ${COMP_WORDS[1]} in\n" + options + "  esac\n" +
         "  case \"${COMP_WORDS[1]} ${COMP_WORDS[COMP_CWORD - 1]}\" in\n" + choices + "  esac\n" +
         "  mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$word\")\n}\ncomplete -o default "
         "-F " +
         function + " " + std::string(program.name) + "\n";
}

}  // namespace cli
