#pragma once

#include "field/kernels/kernels.hpp"

namespace codequiv::detail {

inline constexpr Tuning gfni_tuning{.strassen_cutoff = 16384,
                                    .symmetric_cutoff = 8192,
                                    .inverse_cutoff = 2048,
                                    .plain_rows = 20,
                                    .tile = 16384,
                                    .parallel_work = 4e9};

/// Kernels::multiply_add() over GF(2). The CPU must run Backend::avx512.
void multiply_add_gfni(View c, ConstView a, ConstView b, Part part);

}  // namespace codequiv::detail
