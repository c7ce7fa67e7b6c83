// The search finds permutations of the qubits, and LocalForm the gates that go with each. The group
// is those permutations, over the gates that keep the code and move no qubit.
#include <set>

#include "lib/api/qubit_groups.hpp"
#include "lib/base/call.hpp"
#include "lib/code/map_check.hpp"
#include "lib/code/sparse_rows.hpp"
#include "lib/invariants/qubits/letters.hpp"
#include "lib/maps/groups/local_form.hpp"
#include "lib/solve/comparison.hpp"
#include "lib/solve/labelling.hpp"

namespace codequiv::detail {
namespace {

ColouredCodes on_qubits(const Context& context, const StabiliserCode& code) {
  checked_count("letters", 3 * code.qubits());
  return {{pauli_span(context, code)}, Indices(code.qubits()), &MapGroup::cliffords()};
}

/// The exact check behind every map, which does not rest on LocalForm.
Map checked(const Context& context, const ColouredCodes& source, const ColouredCodes& target,
            Map map) {
  const Matrix image = image_of(context, view(basis_of(context, source.form(0))), map);
  if (!is_same_code(context, row_space(context, image), target.form(0)))
    throw std::logic_error("the gates that were found for a map failed its check");
  return map;
}

/// Both sides have one normal form, so the map is the one's gates and then the inverses of the
/// other's.
Map with_gates(const Context& context, const ColouredCodes& source, Indices permutation,
               const std::vector<Clifford>& of_target) {
  std::vector<Clifford> gates = Relabelled(context, source, permutation).gates;
  for (std::size_t j = 0; j < gates.size(); ++j) gates[j] = inverse(of_target[j]) * gates[j];
  return {.permutation = std::move(permutation), .cliffords = std::move(gates)};
}

/// A permutation of the letters that keeps the qubits' triples is a map.
std::optional<Map> map_of_given_rows(const Context& context, const StabiliserCode& a,
                                     const StabiliserCode& b) {
  if (!SparseRows::of(view(a.rows())) || !SparseRows::of(view(b.rows()))) return std::nullopt;
  const auto in_letters = [&](const StabiliserCode& code) {
    return std::array{
        Presentation{letter_rows(context, view(interleaved(context, view(code.rows()))))},
        Presentation{letter_triples(context, code.qubits())}};
  };
  const auto from = in_letters(a);
  const auto onto = in_letters(b);
  const auto found = try_short_cuts(short_cuts(Moment::before_elimination),
                                    {context, MapGroup::permutations(), {from, onto}});
  if (!found) return std::nullopt;
  Map map;
  for (std::size_t j = 0; j < a.qubits(); ++j) {
    const auto source = [&](Pauli letter) {
      return static_cast<gi::Vertex>(found->map.permutation[letter_coordinate(j, letter)]);
    };
    map.permutation.push_back(source(Pauli::x) / 3);
    map.cliffords.push_back(inverse({letter_of(source(Pauli::x)), letter_of(source(Pauli::z))}));
  }
  return map;
}

EquivalenceResult decide_with_gates(const StabiliserCode& a, const StabiliserCode& b,
                                    const Options& options) {
  Call call(options);
  const Context context = call.context(Field());
  if (auto map = map_of_given_rows(context, a, b))
    return {Verdict::equivalent, std::move(map), "rows"};
  const ColouredCodes from = on_qubits(context, a);
  const ColouredCodes onto = on_qubits(context, b);
  if (const std::size_t rank = from.codes[0].dimension(); rank != onto.codes[0].dimension())
    return inequivalent("parameters", difference("ranks", rank, onto.codes[0].dimension()));
  EquivalenceResult result = compare_codes(context, from, onto, {});
  if (!result.map) return result;
  const Relabelled normal(context, onto, index_range(0, onto.length()));
  result.map = checked(context, from, onto,
                       with_gates(context, from, std::move(result.map->permutation), normal.gates));
  return result;
}

CanonicalForm form_with_gates(const StabiliserCode& code, const Options& options) {
  Call call(options);
  const Context context = call.context(Field());
  const ColouredCodes whole = on_qubits(context, code);
  const gi::Permutation labelling = solve(context, whole, {.form = &schedule_of_form(3)}).labelling;
  Indices permutation(labelling.begin(), labelling.end());
  Relabelled form(context, whole, permutation);
  const ConstView padded = view(form.bases[0]);
  const std::size_t n = whole.length();
  Matrix matrix = context.matrix(padded.rows, 2 * n);
  for (const std::size_t half : {0U, 1U})
    paste(view(matrix), half * n, padded.column_range(half * padded.columns / 2, n));
  return {{std::move(matrix)},
          {.permutation = std::move(permutation), .cliffords = std::move(form.gates)},
          ""};
}

/// One tensor factor of each orbit is enough, since the permutations carry its gates to the others.
void add_local_generators(const Context& context, const ColouredCodes& whole,
                          const LocalGroup& local, AutomorphismGroup& group) {
  const std::size_t n = whole.length();
  Indices factor_of(n);
  for (const Summand& factor : direct_summands(context, whole)) {
    for (const std::size_t j : factor.coordinates) factor_of[j] = factor.coordinates[0];
  }
  std::set<std::size_t> taken;
  for (const Indices& orbit : group.orbits) taken.insert(factor_of[orbit[0]]);
  for (const LocalGates& gates : local.generators) {
    if (!taken.contains(factor_of[gates[0].first])) continue;
    context.monitor->require_memory("the generators",
                                    10.0 * static_cast<double>(group.generators.size() * n));
    Map map{.permutation = index_range(0, n), .cliffords = std::vector<Clifford>(n)};
    for (const auto& [qubit, gate] : gates) map.cliffords[qubit] = gate;
    group.generators.push_back(checked(context, whole, whole, std::move(map)));
  }
}

AutomorphismGroup group_with_gates(const StabiliserCode& code, const Options& options) {
  Call call(options);
  const Context context = call.context(Field());
  const ColouredCodes whole = on_qubits(context, code);
  gi::Solution solution = solve(context, whole, {.generators = true});
  LocalGroup local;
  const LocalForm normal(context, basis_of(context, whole.form(0)), &local);
  std::ranges::copy(local.order_factors, std::back_inserter(solution.order_factors));
  const gi::Group found = gi::group_of(std::move(solution));
  AutomorphismGroup group{found.order, {}, {}};
  for (const gi::Moves& moves : found.generators) {
    const gi::Permutation permutation =
        gi::to_permutation(moves, static_cast<gi::Vertex>(whole.length()));
    group.generators.push_back(checked(
        context, whole, whole,
        with_gates(context, whole, {permutation.begin(), permutation.end()}, normal.gates)));
  }
  for (const auto& orbit : found.orbits) group.orbits.emplace_back(orbit.begin(), orbit.end());
  add_local_generators(context, whole, local, group);
  return group;
}

}  // namespace

const QubitGroup& local_cliffords() {
  static constexpr QubitGroup group{decide_with_gates, form_with_gates, group_with_gates};
  return group;
}

}  // namespace codequiv::detail
