#include <immintrin.h>

#include "field/kernels/binary/four_russians.hpp"
#include "field/kernels/isa/family.hpp"

namespace codequiv::detail {
namespace {

template <class T>
using Ymm = Vector<T, 32>;

template <class DigitType, class LaneType, class SumType>
struct Avx2Dot {
  using Digit = DigitType;
  using Lane = LaneType;
  using Sums = Ymm<SumType>;
  static constexpr std::size_t vector_bytes = 32;

  CODEQUIV_AVX2 static void total(Sums& totals, const Sums& sums) { totals = sums; }
};

/// vpmaddubsw. Each half of a lane sums half of the terms in 16 bits.
struct Avx2ByteDot : Avx2Dot<std::int8_t, std::int32_t, std::int16_t> {
  static constexpr DotLimits limits{.greatest_limb = 255, .capacity = 2 * INT16_MAX, .group = 4};

  CODEQUIV_AVX2 static void add(Sums& sums, Lane left, const Ymm<Lane>& right) {
    sums += Sums(_mm256_maddubs_epi16(__m256i(right), _mm256_set1_epi32(left)));
  }

  CODEQUIV_AVX2 static void total(Ymm<Lane>& totals, const Sums& sums) {
    totals = Ymm<Lane>(_mm256_madd_epi16(__m256i(sums), _mm256_set1_epi16(1)));
  }
};

/// vpmaddwd.
struct Avx2ShortDot : Avx2Dot<std::int16_t, std::int32_t, std::int32_t> {
  static constexpr DotLimits limits{
      .greatest_limb = INT16_MAX, .capacity = capacity_32, .group = 2};

  CODEQUIV_AVX2 static void add(Sums& sums, Lane left, const Ymm<Lane>& right) {
    sums += Sums(_mm256_madd_epi16(__m256i(right), _mm256_set1_epi32(left)));
  }
};

/// vpmuldq, which reads the low 32 bits of a lane.
struct Avx2LongDot : Avx2Dot<std::int64_t, std::int64_t, std::int64_t> {
  static constexpr DotLimits limits{
      .greatest_limb = INT32_MAX, .capacity = capacity_64, .group = 1};

  CODEQUIV_AVX2 static void add(Sums& sums, Lane left, const Ymm<Lane>& right) {
    sums += Sums(_mm256_mul_epi32(__m256i(right), _mm256_set1_epi64x(left)));
  }
};

struct Avx2 {
  static constexpr std::size_t vector_bytes = 32;
  using Binary = FourRussiansKernels<Avx2>;
  using ByteDot = Avx2ByteDot;
  using ShortDot = Avx2ShortDot;
  using LongDot = Avx2LongDot;
  static constexpr std::uint64_t greatest_byte_prime = 31;

  using Bytes = Ymm<std::uint8_t>;
  using Bits = std::uint32_t;
  static constexpr std::size_t thin_side = 18;

  template <class Work>
  CODEQUIV_AVX2 [[gnu::flatten]] static void run(Work work) {
    work();
  }

  CODEQUIV_AVX2 static Bits gather_bits(const Bytes& bytes, unsigned bit) {
    return static_cast<Bits>(_mm256_movemask_epi8(__m256i(Ymm<Word>(bytes) << (7 - bit))));
  }

  CODEQUIV_AVX2 static void shift_in(Bytes& bytes, Bits bits) {
    const Ymm<Word> eight_of_each = Ymm<Word>{0, 1, 2, 3} * 0x0101010101010101;
    const auto copies = Bytes(
        _mm256_shuffle_epi8(_mm256_set1_epi32(static_cast<int>(bits)), __m256i(eight_of_each)));
    const auto own_bit = Bytes(Ymm<Word>{} + 0x8040201008040201);
    bytes = bytes + bytes - Bytes((copies & own_bit) == own_bit);
  }

  /// The images of all low nibbles, then of all high ones: two tables for vpshufb.
  static std::array<Word, 4> byte_map(const BitImages& images) {
    std::array<std::uint8_t, 32> tables{};
    for (std::size_t i = 0; i < 32; ++i) {
      for (std::size_t bit = 0; bit < 4; ++bit) {
        if ((i >> bit & 1) != 0) tables[i] ^= images[i / 16 * 4 + bit];
      }
    }
    return std::bit_cast<std::array<Word, 4>>(tables);
  }

  CODEQUIV_AVX2 static void add_image(Bytes& sum, const std::array<Word, 4>& map,
                                      const Bytes& bytes) {
    const Ymm<Word> low{map[0], map[1], map[0], map[1]};
    const Ymm<Word> high{map[2], map[3], map[2], map[3]};
    sum ^= Bytes(_mm256_shuffle_epi8(__m256i(low), __m256i(bytes & 15))) ^
           Bytes(_mm256_shuffle_epi8(__m256i(high), __m256i(bytes >> 4)));
  }
};

}  // namespace

std::shared_ptr<const Kernels> avx2_kernels(const Field& field) { return kernels_of<Avx2>(field); }

}  // namespace codequiv::detail
