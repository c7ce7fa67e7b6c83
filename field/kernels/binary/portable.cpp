// GF(2) on any CPU: the compiler maps 128-bit vectors to what the baseline instruction set has.
#include "field/kernels/binary/binary_kernels.hpp"
#include "field/kernels/binary/bit_transpose.hpp"
#include "field/kernels/binary/four_russians.hpp"
#include "field/kernels/families.hpp"

namespace codequiv::detail {
namespace {

class PortableKernels final : public BinaryKernels {
 public:
  Tuning tuning() const override { return four_russians_tuning; }

  void add(Word* target, const Word* a, const Word* b, std::size_t words) const override {
    add_words<Lanes128>(target, a, b, words);
  }

  void multiply_add(View c, ConstView a, ConstView b, Part /*part*/) const override {
    four_russians<Lanes128>(c, a, b);
  }

  void transpose(View target, ConstView source) const override {
    transpose_bits<Lanes128>(target, source);
  }
};

}  // namespace

std::shared_ptr<const Kernels> portable_binary_kernels() {
  return std::make_shared<PortableKernels>();
}

}  // namespace codequiv::detail
