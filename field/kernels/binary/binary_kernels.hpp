// GF(2).
#pragma once

#include "field/dense/entries.hpp"
#include "field/kernels/binary/bit_transpose.hpp"
#include "field/kernels/kernels.hpp"

namespace codequiv::detail {

/// All but the product. Every row operation is an addition, since the only non-zero factor is 1.
template <class Isa>
class BinaryKernels : public Kernels {
 public:
  void add(Word* target, const Word* a, const Word* b, std::size_t words) const final {
    Isa::run(
        [=] { fill_entries<Word>(target, words, [=](std::size_t w) { return a[w] ^ b[w]; }); });
  }

  void subtract(Word* target, const Word* a, const Word* b, std::size_t words) const final {
    add(target, a, b, words);
  }

  void scale(Word* /*target*/, Element /*factor*/, std::size_t /*words*/) const final {}

  void subtract_multiple(Word* target, Element /*factor*/, const Word* source,
                         std::size_t words) const final {
    add(target, target, source, words);
  }

  void transpose(View target, ConstView source) const final {
    Isa::run([=] { transpose_bits<Vector<Word, Isa::vector_bytes>>(target, source); });
  }
};

}  // namespace codequiv::detail
