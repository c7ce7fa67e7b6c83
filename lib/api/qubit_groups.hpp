// The two groups of a stabiliser code. Each answers the three questions for codes on equally many
// qubits, and a spent budget throws Stopped.
#pragma once

#include <codequiv/stabiliser.hpp>

namespace codequiv::detail {

struct QubitGroup {
  EquivalenceResult (*decide)(const StabiliserCode& a, const StabiliserCode& b,
                              const Options& options);
  /// All of the form but its hash.
  CanonicalForm (*canonical)(const StabiliserCode& code, const Options& options);
  AutomorphismGroup (*automorphisms)(const StabiliserCode& code, const Options& options);
};

/// By the search on the qubits, with MapGroup::cliffords().
const QubitGroup& local_cliffords();
/// Without gates a stabiliser code is a few binary codes under one permutation.
const QubitGroup& qubit_permutations();

}  // namespace codequiv::detail
