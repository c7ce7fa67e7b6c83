#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

cli::Report run(cli::Job& job) {
  const codequiv::Code code(read_one(job), job.options);
  const std::size_t hull = codequiv::hull_dimension(code, job.options);
  const codequiv::Field& field = code.field();
  cli::Json json;
  std::string text = "field      " + field.name() + "\n";
  json.number("field", field.order());
  if (field.degree() > 1) {
    text += "modulus    " + field.modulus_text() + "\n";
    json.text("modulus", field.modulus_text());
  }
  for (const auto& [name, value] :
       {std::pair{"length", code.length()}, {"dimension", code.dimension()}, {"hull", hull}}) {
    text += (std::string(name) + "       ").substr(0, 11) + std::to_string(value) + "\n";
    json.number(name, value);
  }
  text +=
      hull == 0 ? "method     projector\n" : "method     none: a projector needs a trivial hull\n";
  json.text("method", hull == 0 ? "projector" : "none");
  return {.text = text, .json = json};
}

}  // namespace

cli::Command info() {
  return {"info",
          "A",
          "field, length, dimension, hull, and the method that applies",
          R"(Prints a code's field, length and dimension, the dimension of its hull, and the method
that equiv would use.

Examples:
  codequiv info ldpc.alist
  codequiv info checks.txt --field 3 --parity-check --json
)",
          {},
          run};
}

}  // namespace code_commands
