// GF(2^m) for m <= 8. Multiplying by a constant is then a linear map of bytes, whatever the
// modulus, so row operations and thin products need no planes.
#pragma once

#include "field/kernels/extension/binary_extension.hpp"

namespace codequiv::detail {

/// The images of the eight bits of a byte under a map that is linear over GF(2).
using BitImages = std::array<std::uint8_t, 8>;

template <class Isa>
class ByteFieldKernels final : public BinaryExtensionKernels<Isa, std::uint8_t> {
 public:
  ByteFieldKernels(const Field& field, std::shared_ptr<const Kernels> base)
      : BinaryExtensionKernels<Isa, std::uint8_t>(field, std::move(base)), maps_(field.order()) {
    for (Element factor = 1; factor < field.order(); ++factor) {
      if (std::has_single_bit(factor)) {
        BitImages images{};
        for (unsigned i = 0; i < field.degree(); ++i)
          images[i] = static_cast<std::uint8_t>(field.multiply(factor, Element{1} << i));
        maps_[factor] = Isa::byte_map(images);
        continue;
      }
      for (std::size_t w = 0; w < maps_[0].size(); ++w)
        maps_[factor][w] = maps_[factor & -factor][w] ^ maps_[factor & (factor - 1)][w];
    }
  }

  Tuning tuning() const override {
    Tuning tuning = ExtensionKernels::tuning();
    tuning.plain_rows = 2 * tile_rows;
    return tuning;
  }

  void subtract_multiple(Word* target, Element factor, const Word* source,
                         std::size_t words) const override {
    Isa::run([=, map = maps_[factor]] {
      const auto add_vector = [&](std::size_t w, std::size_t available) {
        Bytes sum;
        Bytes bytes;
        load_padded(sum, target + w, available);
        load_padded(bytes, source + w, available);
        Isa::add_image(sum, map, bytes);
        store_clipped(target + w, sum, available);
      };
      std::size_t w = 0;
      for (; w + vector_words <= words; w += vector_words) add_vector(w, vector_words);
      if (w < words) add_vector(w, words - w);
    });
  }

 private:
  using Bytes = typename Isa::Bytes;
  /// Words that depend linearly on the map, so that maps add as their factors do.
  using ByteMap = decltype(Isa::byte_map({}));

  static constexpr std::size_t vector_words = lane_count<Bytes>;
  static constexpr std::size_t tile_rows = 4;
  static constexpr std::size_t tile_vectors = sizeof(Bytes) == 64 ? 4 : 2;
  static constexpr std::size_t tile_columns = tile_vectors * sizeof(Bytes);
  static constexpr std::size_t slab_rows = 16384 / tile_columns;  // a strip of b stays in L1

  bool is_thin(ConstView a, ConstView b) const override {
    return std::min(a.rows, a.columns) < Isa::thin_side * (1 + this->field().degree()) ||
           a.rows * a.columns * b.columns < 8192;
  }

  /// Whole tiles in registers, and the margins by row operations.
  void multiply_thin(View c, ConstView a, ConstView b) const override {
    const std::size_t height = c.rows / tile_rows * tile_rows;
    const std::size_t length = c.columns / tile_columns * tile_columns;
    for (std::size_t k = 0; k < a.columns; k += slab_rows) {
      const std::size_t depth = std::min(slab_rows, a.columns - k);
      for (std::size_t j = 0; j < length; j += tile_columns) {
        Isa::run([&] {
          for (std::size_t i = 0; i < height; i += tile_rows) {
            multiply_tile(c.block(i, j, tile_rows, tile_columns), a.block(i, k, tile_rows, depth),
                          b.block(k, j, depth, tile_columns));
          }
        });
      }
    }
    const std::size_t rest = c.columns - length;
    ExtensionKernels::multiply_thin(c.block(0, length, height, rest), a.row_range(0, height),
                                    b.column_range(length, rest));
    ExtensionKernels::multiply_thin(c.row_range(height, c.rows - height),
                                    a.row_range(height, c.rows - height), b);
  }

  CODEQUIV_INLINE void multiply_tile(View c, ConstView a, ConstView b) const {
    constexpr std::size_t tile_words = tile_vectors * vector_words;
    const ByteMap* maps = maps_.data();
    const auto place = [c](std::size_t t) {
      return c.row(t / tile_vectors) + t % tile_vectors * vector_words;
    };
    std::array<Bytes, tile_rows * tile_vectors> sums;
#pragma GCC unroll 16
    for (std::size_t t = 0; t < sums.size(); ++t) {
      std::memcpy(&sums[t], place(t), sizeof(Bytes));
      __builtin_prefetch(place(t) + tile_words, 1, 2);
    }
    for (std::size_t k = 0; k < b.rows; ++k) {
      prefetch(b.row(k) + tile_words, tile_words);
      std::array<Bytes, tile_vectors> bytes;
#pragma GCC unroll 4
      for (std::size_t v = 0; v < tile_vectors; ++v)
        std::memcpy(&bytes[v], b.row(k) + v * vector_words, sizeof(Bytes));
#pragma GCC unroll 16
      for (std::size_t t = 0; t < sums.size(); ++t) {
        const ByteMap& map = maps[load<std::uint8_t>(a.row(t / tile_vectors), k)];
        Isa::add_image(sums[t], map, bytes[t % tile_vectors]);
      }
    }
#pragma GCC unroll 16
    for (std::size_t t = 0; t < sums.size(); ++t) std::memcpy(place(t), &sums[t], sizeof(Bytes));
  }

  std::vector<ByteMap> maps_;
};

}  // namespace codequiv::detail
