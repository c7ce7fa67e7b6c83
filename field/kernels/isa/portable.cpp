// Any CPU: the compiler maps 128-bit vectors to what the baseline instruction set has.
#include <limits>

#include "field/kernels/binary/four_russians.hpp"
#include "field/kernels/isa/family.hpp"

namespace codequiv::detail {
namespace {

/// Every CPU multiplies vectors of floats, and they are exact on integers up to 2^24 or 2^53.
template <class Float>
struct FloatDot {
  using Digit = Float;
  using Lane = Float;
  static constexpr std::size_t vector_bytes = 16;
  using Sums = Vector<Float, vector_bytes>;
  static constexpr DotLimits limits{.greatest_limb = INT32_MAX,
                                    .capacity = Word{1} << std::numeric_limits<Float>::digits,
                                    .group = 1};

  static void add(Sums& sums, Lane left, const Sums& right) { sums += left * right; }

  template <class Totals>
  static void total(Totals& totals, const Sums& sums) {
    totals = __builtin_convertvector(sums, Totals);
  }
};

struct Portable {
  static constexpr std::size_t vector_bytes = 16;
  using Binary = FourRussiansKernels<Portable>;
  using ByteDot = FloatDot<float>;
  using ShortDot = FloatDot<double>;
  using LongDot = FloatDot<double>;
  static constexpr std::uint64_t greatest_byte_prime = 251;

  using Bytes = Vector<Word, vector_bytes>;
  using Bits = std::uint16_t;
  static constexpr std::size_t thin_side = 2;
  static constexpr Word ones = 0x0101010101010101;

  template <class Work>
  [[gnu::flatten]] static void run(Work work) {
    work();
  }

  /// The product moves the bit of byte j to bit 56 + j, and no two of its terms meet.
  static Bits gather_bits(const Bytes& bytes, unsigned bit) {
    const auto gather = [bit](Word eight) {
      return (eight >> bit & ones) * 0x0102040810204080 >> 56;
    };
    return static_cast<Bits>(gather(bytes[0]) | gather(bytes[1]) << 8);
  }

  /// Byte j keeps bit j of a copy, and adding 127 carries that bit to the top.
  static void shift_in(Bytes& bytes, Word bits) {
    const Bytes kept = Bytes{(bits & 0xff) * ones, (bits >> 8) * ones} & 0x8040201008040201;
    bytes = bytes << 1 | ((kept + 0x7f * ones) >> 7 & ones);
  }

  static std::array<Word, 8> byte_map(const BitImages& images) {
    std::array<Word, 8> repeated{};
    for (std::size_t i = 0; i < 8; ++i) repeated[i] = images[i] * ones;
    return repeated;
  }

  static void add_image(Bytes& sum, const std::array<Word, 8>& map, const Bytes& bytes) {
    for (unsigned i = 0; i < 8; ++i) {
      const Bytes set = bytes >> i & ones;
      sum ^= ((set << 8) - set) & map[i];
    }
  }
};

}  // namespace

std::shared_ptr<const Kernels> portable_kernels(const Field& field) {
  return kernels_of<Portable>(field);
}

}  // namespace codequiv::detail
