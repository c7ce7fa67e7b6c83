// A subject as the solver takes it.
#pragma once

#include "lib/maps/coloured_codes.hpp"
#include "tests/support/subjects.hpp"

namespace testing_support {

inline codequiv::Field field_of(const Subject& subject) {
  return subject.qubits ? codequiv::Field() : subject.codes[0].field();
}

/// A stabiliser code is under local Cliffords, whatever its own group.
inline codequiv::detail::ColouredCodes coloured(const codequiv::detail::Context& context,
                                                const Subject& subject) {
  return subject.qubits ? on_qubits(context, *subject.qubits)
                        : codequiv::detail::uncoloured(subject.codes, subject.group);
}

}  // namespace testing_support
