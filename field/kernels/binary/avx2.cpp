// GF(2) on AVX2.
#include "field/kernels/binary/binary_kernels.hpp"
#include "field/kernels/binary/bit_transpose.hpp"
#include "field/kernels/binary/four_russians.hpp"
#include "field/kernels/families.hpp"

namespace codequiv::detail {
namespace {

class Avx2Kernels final : public BinaryKernels {
 public:
  Tuning tuning() const override { return four_russians_tuning; }

  [[gnu::target("avx2")]] void add(Word* target, const Word* a, const Word* b,
                                   std::size_t words) const override {
    add_words<Lanes256>(target, a, b, words);
  }

  [[gnu::target("avx2")]] void multiply_add(View c, ConstView a, ConstView b,
                                            Part /*part*/) const override {
    four_russians<Lanes256>(c, a, b);
  }

  [[gnu::target("avx2")]] void transpose(View target, ConstView source) const override {
    transpose_bits<Lanes256>(target, source);
  }
};

}  // namespace

std::shared_ptr<const Kernels> avx2_binary_kernels() { return std::make_shared<Avx2Kernels>(); }

}  // namespace codequiv::detail
