#include "lib/api/canonical_hash.hpp"
#include "lib/api/qubit_groups.hpp"
#include "lib/base/call.hpp"
#include "lib/solve/results.hpp"

namespace codequiv {
namespace {

using namespace detail;

const QubitGroup& qubit_group(const Options& options) {
  require_on_qubits(options.group);
  if (options.method == Method::shortening)
    throw std::invalid_argument("the method 'shortening' takes linear codes");
  return options.group == Group::clifford ? local_cliffords() : qubit_permutations();
}

}  // namespace

EquivalenceResult decide_equivalence(const StabiliserCode& a, const StabiliserCode& b,
                                     const Options& options) {
  const QubitGroup& group = qubit_group(options);
  if (a.qubits() != b.qubits())
    return inequivalent("parameters", difference("numbers of qubits", a.qubits(), b.qubits()));
  return or_undecided([&] { return group.decide(a, b, options); });
}

CanonicalForm canonical_form(const StabiliserCode& code, const Options& options) {
  const Deadline deadline(options);
  CanonicalForm form = qubit_group(options).canonical(code, options);
  Call call(deadline.remaining());
  form.hash = options.group == Group::clifford
                  ? "l3:" + digest_of(form.matrices, "clifford", call.monitor())
                  : "q3:" + digest_of(form.matrices, "qubits", call.monitor());
  return form;
}

AutomorphismGroup automorphism_group(const StabiliserCode& code, const Options& options) {
  return qubit_group(options).automorphisms(code, options);
}

}  // namespace codequiv
