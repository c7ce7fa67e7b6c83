#pragma once

#include "gi/partition/count.hpp"
#include "lib/maps/coloured_codes.hpp"
#include "lib/solve/results.hpp"

namespace codequiv::detail {

/// How a pair is compared.
struct Comparison {
  Method method = Method::automatic;
  /// A search whose effort passes this throws OutOfPatience.
  gi::Count patience = UINT64_MAX;
  struct OutOfPatience {};
};

/// Decides by two searches in step. The codes have equal lengths and dimensions, and not all are
/// zero or everything. A spent budget throws Stopped, which says what was tried.
EquivalenceResult search_pair(const Context& context, const ColouredCodes& a,
                              const ColouredCodes& b, Comparison how);

}  // namespace codequiv::detail
