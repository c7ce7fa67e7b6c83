// The kernel families that select_kernels() chooses among.
#pragma once

#include "field/kernels/kernels.hpp"

namespace codequiv::detail {

std::shared_ptr<const Kernels> portable_kernels(const Field& field);

#ifdef __x86_64__
std::shared_ptr<const Kernels> avx2_kernels(const Field& field);
std::shared_ptr<const Kernels> avx512_kernels(const Field& field);

#define CODEQUIV_AVX2 [[gnu::target("avx2")]]
#define CODEQUIV_AVX512 \
  [[gnu::target("avx512f,avx512bw,avx512dq,avx512vl,avx512vbmi,avx512vnni,avx512vpopcntdq,gfni")]]
#endif

}  // namespace codequiv::detail
