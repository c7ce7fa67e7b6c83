// The kernel families that select_kernels() chooses among.
#pragma once

#include "field/kernels/kernels.hpp"

namespace codequiv::detail {

std::shared_ptr<const Kernels> portable_binary_kernels();
/// For every field but GF(2).
std::shared_ptr<const Kernels> portable_scalar_kernels(const Field& field);

#ifdef __x86_64__
std::shared_ptr<const Kernels> avx2_binary_kernels();
std::shared_ptr<const Kernels> avx512_binary_kernels();
#endif

}  // namespace codequiv::detail
