// Reading the map out of a JSON result. Keys that a later release may add are passed over.
#include <climits>

#include "lib/code/qubits/paulis.hpp"
#include "lib/io/json_scanner.hpp"

namespace codequiv {
namespace {

using namespace detail;

Clifford gate_named(const Source& source, const std::string& name) {
  if (name.size() != 2 || !std::ranges::all_of(name, is_pauli_letter))
    source.fail(quote(name) + " in the cliffords is not two Pauli letters");
  return {pauli_named(name[0]), pauli_named(name[1])};
}

}  // namespace

Map read_map(const std::filesystem::path& file) {
  Monitor monitor;
  Source source(file, monitor);
  source.expect_text();
  JsonScanner json(source, "the JSON that `equiv --json` prints");
  Map map;
  std::string verdict;
  const auto names = json.members([&](const std::string& name) {
    if (name == "permutation") {
      json.sequence('[', ']', [&] { map.permutation.push_back(json.number(name)); });
    } else if (name == "scalars") {
      json.sequence('[', ']', [&] { map.scalars.push_back(json.number(name)); });
    } else if (name == "cliffords") {
      json.sequence('[', ']', [&] { map.cliffords.push_back(gate_named(source, json.string())); });
    } else if (name == "frobenius") {
      map.frobenius = static_cast<unsigned>(std::min<std::uint64_t>(json.number(name), UINT_MAX));
    } else if (name == "verdict") {
      verdict = json.string();
    } else {
      json.skip_value();
    }
  });
  if (json.peek() != JsonScanner::end_of_file) source.fail("there is more text after the result");
  if (!verdict.empty() && verdict != "equivalent")
    source.fail_at(0, "the verdict is " + quote(verdict) + ", so there is no map to check");
  if (!names.contains("permutation")) source.fail_at(0, "the result has no \"permutation\"");
  return map;
}

}  // namespace codequiv
