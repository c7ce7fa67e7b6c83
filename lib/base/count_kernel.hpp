#pragma once

#include "field/runtime/context.hpp"
#include "gi/dense/bit_kernels.hpp"

namespace codequiv::detail {

/// The graph engine's kernel for the context's back end.
inline gi::CountKernel count_kernel(const Context& context) {
  return context.backend == Backend::portable
             ? gi::count_common_portable
             : gi::fastest_count_kernel(context.backend == Backend::avx512);
}

}  // namespace codequiv::detail
