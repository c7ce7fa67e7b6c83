#pragma once

#include "field/kernels/kernels.hpp"

namespace codequiv::detail {

/// What the kernels of every field but GF(2) share, since their entries are whole bytes.
class EntryKernels : public Kernels {
 public:
  void transpose(View target, ConstView source) const final;
};

}  // namespace codequiv::detail
