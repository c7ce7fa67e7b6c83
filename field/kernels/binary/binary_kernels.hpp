#pragma once

#include "field/kernels/kernels.hpp"

namespace codequiv::detail {

/// Over GF(2) every row operation is an addition, since the only non-zero factor is 1.
class BinaryKernels : public Kernels {
 public:
  void subtract(Word* target, const Word* a, const Word* b, std::size_t words) const final {
    add(target, a, b, words);
  }

  void scale(Word* /*target*/, Element /*factor*/, std::size_t /*words*/) const final {}

  void subtract_multiple(Word* target, Element /*factor*/, const Word* source,
                         std::size_t words) const final {
    add(target, target, source, words);
  }
};

}  // namespace codequiv::detail
