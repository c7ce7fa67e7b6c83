#include <codequiv/canonical.hpp>

#include "gi/graph/sha256.hpp"
#include "gi/reduce/solution.hpp"
#include "lib/call.hpp"
#include "lib/search/code_search.hpp"
#include "lib/search/product_choice.hpp"

namespace codequiv {
namespace {

using namespace detail;

/// On the code's coordinates.
gi::Solution solve(Call& call, const Context& context, const Code& code,
                   const gi::Request& request) {
  gi::Solution solution;
  const Code side = smaller_side(context, code);
  if (side.dimension() == 0) {  // every permutation keeps the zero code and the full space
    for (gi::Vertex v = 0; v < code.length(); ++v) solution.labelling.push_back(v);
    solution.add_symmetric_group(solution.labelling, 1, request);
    return solution;
  }
  const SystematicForm& form = SystematicForm::of(side);
  call.monitor().require_memory("the hull", 3 * form.bytes());
  call.monitor().begin("projector", Projector::work(form));
  CodeSearch search(context, form, choose_product(context, form, Method::automatic).gram,
                    call.backend(), 1);
  call.monitor().begin("search");
  solution = gi::solution_of(search.search(), request);
  const auto rename = [&](gi::Vertex& v) { v = static_cast<gi::Vertex>(search.coordinate_of(v)); };
  for (gi::Vertex& v : solution.labelling) rename(v);
  for (gi::Moves& moves : solution.generators) {
    for (auto& [from, to] : moves) {
      rename(from);
      rename(to);
    }
  }
  return solution;
}

std::string hash_of(const Matrix& matrix, Monitor& monitor) {
  gi::Sha256 hash;
  for (const char letter : std::string_view("permutation"))
    hash.add_byte(static_cast<std::uint8_t>(letter));
  hash.add_number(matrix.field().order());
  for (const auto coefficient : matrix.field().modulus()) hash.add_number(coefficient);
  hash.add_number(matrix.columns());
  hash.add_number(matrix.rows());
  const ConstView rows = view(matrix);
  for (std::size_t i = 0; i < rows.rows; ++i, monitor.advance()) {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(rows.row(i));
    for (std::size_t b = 0; b < divide_up(rows.columns * rows.width, 8); ++b)
      hash.add_byte(bytes[b]);
  }
  return "c2:" + hash.hex_digest();
}

}  // namespace

CanonicalForm canonical_form(const Code& code, const Options& options) {
  Call call(options);
  const Context context = call.context(code.field());
  const gi::Permutation labelling = solve(call, context, code, {}).labelling;
  CanonicalForm form{{}, {{labelling.begin(), labelling.end()}}, {}};
  form.matrix = echelon_form(context, SystematicForm::of(code), form.map.permutation);
  form.hash = hash_of(form.matrix, call.monitor());
  return form;
}

std::optional<Map> map_between(const CanonicalForm& a, const CanonicalForm& b) {
  if (a.matrix != b.matrix) return std::nullopt;
  Map map{Indices(a.matrix.columns())};
  for (std::size_t j = 0; j < map.permutation.size(); ++j)
    map.permutation.at(b.map.permutation.at(j)) = a.map.permutation.at(j);
  return map;
}

AutomorphismGroup automorphism_group(const Code& code, const Options& options) {
  Call call(options);
  const gi::Group found =
      gi::group_of(solve(call, call.context(code.field()), code, {.generators = true}));
  AutomorphismGroup group{found.order, {}, {}};
  for (const gi::Moves& moves : found.generators) {
    const gi::Permutation permutation =
        gi::to_permutation(moves, static_cast<gi::Vertex>(code.length()));
    group.generators.push_back({{permutation.begin(), permutation.end()}});
  }
  for (const auto& orbit : found.orbits) group.orbits.emplace_back(orbit.begin(), orbit.end());
  return group;
}

}  // namespace codequiv
