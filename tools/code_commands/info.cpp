#include "code_commands/commands.hpp"
#include "code_commands/files.hpp"

namespace code_commands {
namespace {

/// The same facts for people and as JSON.
struct Facts {
  void add(const std::string& name, const std::string& shown) {
    text += (name + "       ").substr(0, 11) + shown + "\n";
  }

  void add_text(const std::string& name, const std::string& value) {
    add(name, value);
    json.text(name, value);
  }

  void add_number(const std::string& name, std::size_t value) {
    add(name, std::to_string(value));
    json.number(name, value);
  }

  std::string text;
  cli::Json json;
};

cli::Report describe_stabiliser(const codequiv::StabiliserParameters& found,
                                const Reading& reading) {
  const auto [qubits, rank, logical, gauge] = found;
  Facts facts;
  facts.add_text("code", "[[" + std::to_string(qubits) + "," + std::to_string(logical) + "]]");
  facts.add_number("qubits", qubits);
  facts.add_number("rank", rank);
  facts.add("commute", gauge == 0 ? "yes" : "no, so the rows are taken for a gauge group");
  facts.json.flag("commute", gauge == 0);
  facts.add_number("logical", logical);
  facts.add_number("gauge", gauge);
  facts.add("read", std::to_string(reading.rows) + (reading.rows == 1 ? " row" : " rows") +
                        ", in the format " + reading.format);
  reading.add_to(facts.json.number("length", qubits));
  return {.text = facts.text, .json = facts.json};
}

/// `scaled_order` is that of the field if its scalars do not keep the Euclidean product, and else
/// 0.
void add_hulls(Facts& facts, std::size_t kept, const std::vector<std::size_t>& hulls,
               std::uint64_t scaled_order) {
  facts.add("hull", std::to_string(kept) +
                        (scaled_order == 0 ? ""
                         : scaled_order == 4
                             ? " (the Hermitian one, which the scalars keep)"
                             : " (the scalars keep no inner product, so all the code is hull)"));
  if (hulls.size() > 1)
    facts.add("hulls", cli::join(hulls, " ") + " (for z -> z^(p^e), from e = 0)");
  facts.json.number("hull", kept).numbers("hulls", hulls);
}

cli::Report run_info(cli::Job& job) {
  Codes::Item input = codes(job, job.options).operand(job, 0);
  const Reading reading = reading_of(job, input);
  codequiv::AnyCode given = take_code(job, input);
  const std::size_t length = given.length();
  const codequiv::Field field = given.field();
  check_method(job, given);
  if (const auto* stabiliser = given.as<codequiv::StabiliserCode>()) {
    if (job.options.method == codequiv::Method::shortening)
      job.ignore("--method", "on this stabiliser code");
    return describe_stabiliser(codequiv::parameters(*stabiliser, job.options), reading);
  }
  std::size_t dimension = 0;
  std::size_t hull = 0;
  std::vector<std::size_t> hulls{0};
  Facts facts;
  if (const auto* rows = given.as<codequiv::RationalMatrix>()) {
    const std::size_t rank = codequiv::dimension(*rows, job.options);
    dimension = given.rational_checks ? length - rank : rank;
    facts.add_text("field", "Q");
  } else {
    const codequiv::Code code(std::move(std::get<codequiv::AnyCode::Linear>(given.rows)[0]),
                              job.options);
    dimension = code.dimension();
    hulls = codequiv::hull_dimensions(code, job.options);
    hull = codequiv::kept_hull(code, hulls, job.options);
    facts.add("field", code.field().name());
    facts.json.number("field", code.field().order());
    if (code.field().degree() > 1) facts.add_text("modulus", code.field().modulus_text());
  }
  facts.add_number("length", length);
  facts.add_number("dimension", dimension);
  add_hulls(
      facts, hull, hulls,
      field.order() > 3 && job.options.group != codequiv::Group::permutation ? field.order() : 0);
  facts.add_text("method", codequiv::method_name(field, hulls, job.options));
  facts.add("read", std::to_string(reading.rows) + (reading.rows == 1 ? " row of " : " rows of ") +
                        (reading.parity_check ? "parity checks" : "generators") +
                        ", in the format " + reading.format + "; the field is " +
                        reading.field_source);
  reading.add_to(facts.json);
  return {.text = facts.text, .json = facts.json};
}

}  // namespace

cli::Command info() {
  return {
      "info",
      "A",
      "field, length, dimension, hulls, and the method that applies",
      R"(Prints a code's field, length and dimension, the dimension of the hull that the --group keeps
and of that under each inner product, the method that equiv would use, and how the file was read.
For a stabiliser code it prints [[n,k]], and whether the rows commute.

Examples:
  codequiv info ldpc.alist
  codequiv info checks.txt --field 3 --parity-check --json
)",
      {},
      run_info,
      {"--verbose"}};
}

}  // namespace code_commands
