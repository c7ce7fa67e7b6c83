#include <immintrin.h>

#include "field/kernels/binary/binary_kernels.hpp"
#include "field/kernels/binary/gfni.hpp"
#include "field/kernels/isa/family.hpp"

namespace codequiv::detail {
namespace {

template <class T>
using Zmm = Vector<T, 64>;

template <class DigitType, class LaneType>
struct Avx512Dot {
  using Digit = DigitType;
  using Lane = LaneType;
  using Sums = Zmm<Lane>;
  static constexpr std::size_t vector_bytes = 64;

  CODEQUIV_AVX512 static void total(Sums& totals, const Sums& sums) { totals = sums; }
};

/// vpdpbusd.
struct Avx512ByteDot : Avx512Dot<std::int8_t, std::int32_t> {
  static constexpr DotLimits limits{.greatest_limb = 255, .capacity = capacity_32, .group = 4};

  CODEQUIV_AVX512 static void add(Sums& sums, Lane left, const Zmm<Lane>& right) {
    sums = Sums(_mm512_dpbusd_epi32(__m512i(sums), __m512i(right), _mm512_set1_epi32(left)));
  }
};

/// vpdpwssd.
struct Avx512ShortDot : Avx512Dot<std::int16_t, std::int32_t> {
  static constexpr DotLimits limits{
      .greatest_limb = INT16_MAX, .capacity = capacity_32, .group = 2};

  CODEQUIV_AVX512 static void add(Sums& sums, Lane left, const Zmm<Lane>& right) {
    sums = Sums(_mm512_dpwssd_epi32(__m512i(sums), __m512i(right), _mm512_set1_epi32(left)));
  }
};

/// vpmuldq, which reads the low 32 bits of a lane. It takes six products for two entries of 63
/// bits, where IFMA would take seven.
struct Avx512LongDot : Avx512Dot<std::int64_t, std::int64_t> {
  static constexpr DotLimits limits{
      .greatest_limb = INT32_MAX, .capacity = capacity_64, .group = 1};

  CODEQUIV_AVX512 static void add(Sums& sums, Lane left, const Zmm<Lane>& right) {
    sums += Sums(_mm512_maskz_mul_epi32(0xff, __m512i(right), _mm512_set1_epi64(left)));
  }
};

struct Avx512 {
  static constexpr std::size_t vector_bytes = 64;
  class Binary;
  using ByteDot = Avx512ByteDot;
  using ShortDot = Avx512ShortDot;
  using LongDot = Avx512LongDot;
  static constexpr std::uint64_t greatest_byte_prime = 251;

  using Bytes = Zmm<std::uint8_t>;
  using Bits = std::uint64_t;
  static constexpr std::size_t thin_side = 48;

  template <class Work>
  CODEQUIV_AVX512 [[gnu::flatten]] static void run(Work work) {
    work();
  }

  CODEQUIV_AVX512 static Bits gather_bits(const Bytes& bytes, unsigned bit) {
    return _mm512_test_epi8_mask(__m512i(bytes), _mm512_set1_epi8(static_cast<char>(1 << bit)));
  }

  CODEQUIV_AVX512 static void shift_in(Bytes& bytes, Bits bits) {
    bytes = bytes + bytes - Bytes(_mm512_movm_epi8(bits));
  }

  /// The matrix of vgf2p8affineqb, whose byte 7 - i says which bits add up to bit i.
  static std::array<Word, 1> byte_map(const BitImages& images) {
    Word matrix = 0;
    for (unsigned i = 0; i < 8; ++i) {
      for (unsigned j = 0; j < 8; ++j) matrix |= (Word{images[j]} >> i & 1) << (8 * (7 - i) + j);
    }
    return {matrix};
  }

  CODEQUIV_AVX512 static void add_image(Bytes& sum, const std::array<Word, 1>& map,
                                        const Bytes& bytes) {
    sum ^= Bytes(_mm512_gf2p8affine_epi64_epi8(__m512i(bytes), __m512i(Zmm<Word>{} + map[0]), 0));
  }
};

class Avx512::Binary final : public BinaryKernels<Avx512> {
 public:
  Tuning tuning() const override { return gfni_tuning; }

  void multiply_add(View c, ConstView a, ConstView b, Part part) const override {
    multiply_add_gfni(c, a, b, part);
  }
};

}  // namespace

std::shared_ptr<const Kernels> avx512_kernels(const Field& field) {
  return kernels_of<Avx512>(field);
}

}  // namespace codequiv::detail
