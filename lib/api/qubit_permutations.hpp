// Without gates a stabiliser code is a few binary codes under one permutation. These answer the
// three questions by those, and a spent budget throws Stopped.
#pragma once

#include <codequiv/stabiliser.hpp>

namespace codequiv::detail {

/// On equally many qubits.
EquivalenceResult decide_without_gates(const StabiliserCode& a, const StabiliserCode& b,
                                       const Options& options);
/// All of the form but its hash.
CanonicalForm form_without_gates(const StabiliserCode& code, const Options& options);
AutomorphismGroup group_without_gates(const StabiliserCode& code, const Options& options);

}  // namespace codequiv::detail
