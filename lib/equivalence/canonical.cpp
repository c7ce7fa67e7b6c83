#include <codequiv/canonical.hpp>

#include "gi/graph/sha256.hpp"
#include "lib/call.hpp"
#include "lib/equivalence/labelling.hpp"

namespace codequiv {
namespace {

using namespace detail;

std::string hash_of(const std::vector<Matrix>& matrices, Monitor& monitor) {
  gi::Sha256 hash;
  for (const char letter : std::string_view("permutation"))
    hash.add_byte(static_cast<std::uint8_t>(letter));
  hash.add_number(matrices[0].field().order());
  for (const auto coefficient : matrices[0].field().modulus()) hash.add_number(coefficient);
  hash.add_number(matrices[0].columns());
  for (const Matrix& matrix : matrices) {
    hash.add_number(matrix.rows());
    const ConstView rows = view(matrix);
    for (std::size_t i = 0; i < rows.rows; ++i) {
      if (i % 64 == 63) monitor.advance();
      const auto* bytes = reinterpret_cast<const std::uint8_t*>(rows.row(i));
      for (std::size_t b = 0; b < divide_up(rows.columns * rows.width, 8); ++b)
        hash.add_byte(bytes[b]);
    }
  }
  return "c2:" + hash.hex_digest();
}

}  // namespace

CanonicalForm canonical_form(const Code& code, const Options& options) {
  return canonical_form(std::vector{code}, options);
}

CanonicalForm canonical_form(const std::vector<Code>& codes, const Options& options) {
  const ColouredCodes whole = uncoloured(codes);
  Call call(options);
  const Context context = call.context(codes[0].field());
  const gi::Permutation labelling = solve(context, whole, {.canonical = true}).labelling;
  CanonicalForm form{{}, {{labelling.begin(), labelling.end()}}, {}};
  form.matrices = Relabelled(context, whole, form.map.permutation).bases;
  form.hash = hash_of(form.matrices, call.monitor());
  return form;
}

std::optional<Map> map_between(const CanonicalForm& a, const CanonicalForm& b) {
  if (a.matrices != b.matrices) return std::nullopt;
  Map map{Indices(a.map.permutation.size())};
  for (std::size_t j = 0; j < map.permutation.size(); ++j)
    map.permutation.at(b.map.permutation.at(j)) = a.map.permutation[j];
  return map;
}

AutomorphismGroup automorphism_group(const Code& code, const Options& options) {
  return automorphism_group(std::vector{code}, options);
}

AutomorphismGroup automorphism_group(const std::vector<Code>& codes, const Options& options) {
  const ColouredCodes whole = uncoloured(codes);
  Call call(options);
  const gi::Group found =
      gi::group_of(solve(call.context(codes[0].field()), whole, {.generators = true}));
  call.monitor().require_memory(
      "the generators", 8.0 * static_cast<double>(found.generators.size() * whole.length()));
  AutomorphismGroup group{found.order, {}, {}};
  for (const gi::Moves& moves : found.generators) {
    const gi::Permutation permutation =
        gi::to_permutation(moves, static_cast<gi::Vertex>(whole.length()));
    group.generators.push_back({{permutation.begin(), permutation.end()}});
  }
  for (const auto& orbit : found.orbits) group.orbits.emplace_back(orbit.begin(), orbit.end());
  return group;
}

}  // namespace codequiv
