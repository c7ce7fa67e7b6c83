#include "lib/api/canonical_hash.hpp"
#include "lib/api/qubit_permutations.hpp"
#include "lib/base/call.hpp"
#include "lib/code/sparse_rows.hpp"
#include "lib/invariants/qubits/letters.hpp"
#include "lib/solve/policies/form_3.hpp"
#include "lib/solve/results.hpp"
#include "lib/solve/solver.hpp"

namespace codequiv {
namespace {

using namespace detail;

bool has_gates(const Options& options) {
  require_on_qubits(options.group);
  if (options.method == Method::shortening)
    throw std::invalid_argument("the method 'shortening' takes linear codes");
  return options.group == Group::clifford;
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
  const auto found = try_short_cuts(live::short_cuts(live::Moment::before_elimination),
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

/// From (X | Z) with each half padded to whole words.
Matrix unpadded(const Context& context, ConstView padded, std::size_t qubits) {
  Matrix matrix = context.matrix(padded.rows, 2 * qubits);
  for (const std::size_t half : {0U, 1U})
    paste(view(matrix), half * qubits, padded.column_range(half * padded.columns / 2, qubits));
  return matrix;
}

}  // namespace

EquivalenceResult decide_equivalence(const StabiliserCode& a, const StabiliserCode& b,
                                     const Options& options) {
  const bool with_gates = has_gates(options);
  if (a.qubits() != b.qubits())
    return inequivalent("parameters", difference("numbers of qubits", a.qubits(), b.qubits()));
  return or_undecided([&]() -> EquivalenceResult {
    if (!with_gates) return decide_without_gates(a, b, options);
    Call call(options);
    const Context context = call.context(Field());
    if (auto map = map_of_given_rows(context, a, b))
      return {Verdict::equivalent, std::move(map), "rows"};
    const ColouredCodes from = on_qubits(context, a);
    const ColouredCodes onto = on_qubits(context, b);
    if (const std::size_t rank = from.codes[0].dimension(); rank != onto.codes[0].dimension())
      return inequivalent("parameters", difference("ranks", rank, onto.codes[0].dimension()));
    return Solver().decide(context, from, onto);
  });
}

CanonicalForm canonical_form(const StabiliserCode& code, const Options& options) {
  Call call(options);
  if (!has_gates(options)) {
    CanonicalForm form = form_without_gates(code, options);
    form.hash = "q3:" + digest_of(form.matrices, "qubits", call.monitor());
    return form;
  }
  const Context context = call.context(Field());
  Relabelled found = Solver().canonical(context, on_qubits(context, code), form_3::policies());
  CanonicalForm form{
      {unpadded(context, view(found.bases[0]), code.qubits())}, std::move(found.map), "l3:"};
  form.hash += digest_of(form.matrices, "clifford", call.monitor());
  return form;
}

AutomorphismGroup automorphism_group(const StabiliserCode& code, const Options& options) {
  if (!has_gates(options)) return group_without_gates(code, options);
  Call call(options);
  const Context context = call.context(Field());
  return Solver().group(context, on_qubits(context, code));
}

}  // namespace codequiv
