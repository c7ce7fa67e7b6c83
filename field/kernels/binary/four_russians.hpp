// The method of the Four Russians: tabulate every sum of a few rows of B, and add one table entry
// for those few bits of a row of A.
#pragma once

#include <algorithm>
#include <array>

#include "field/kernels/binary/binary_kernels.hpp"

namespace codequiv::detail {

/// Eight tables cover 256 columns of B and `Bits` rows each. They take 16 KiB at most, which leaves
/// half of a small L1 to the sums that stream past.
template <class Lanes, std::size_t Bits>
class FourRussians {
 public:
  /// c = c + a b.
  CODEQUIV_INLINE static void multiply_add(View c, ConstView a, ConstView b, Part part) {
    const std::size_t steps = divide_up(a.columns, step_rows);
    const Buffer<Word> selectors(steps * a.rows);
    const auto sums = std::make_unique_for_overwrite<Strip[]>(a.rows);
    pack_selectors(selectors.data(), a, steps);
    Tables tables;
    for (std::size_t word = 0; word < c.words(); word += strip_words) {
      const std::size_t words = std::min(strip_words, c.words() - word);
      const std::size_t top = part == Part::lower ? word * word_bits : 0;
      for (std::size_t i = top; i < c.rows; ++i) sums[i].load(c.row(i) + word, words);
      for (std::size_t step = 0; step < steps; ++step) {
        tabulate(tables, b, step * step_rows, word, words);
        look_up(&sums[top], tables, selectors.data() + step * a.rows + top, a.rows - top);
      }
      for (std::size_t i = top; i < c.rows; ++i) store_clipped(c.row(i) + word, sums[i], words);
    }
  }

 private:
  static constexpr std::size_t table_count = sizeof(Word);
  static constexpr std::size_t step_rows = table_count * Bits;
  static constexpr std::size_t strip_words = 4;

  struct alignas(strip_words * sizeof(Word)) Strip {
    std::array<Lanes, strip_words / lane_count<Lanes>> parts;

    CODEQUIV_INLINE void load(const Word* source, std::size_t words) {
      if (words < strip_words) return load_padded(parts, source, words);
      for (std::size_t i = 0; i < parts.size(); ++i)
        std::memcpy(&parts[i], source + i * lane_count<Lanes>, sizeof(Lanes));
    }

    CODEQUIV_INLINE void set_sum(const Strip& x, const Strip& y) {
      for (std::size_t i = 0; i < parts.size(); ++i) parts[i] = x.parts[i] ^ y.parts[i];
    }
  };
  using Tables = std::array<std::array<Strip, std::size_t{1} << Bits>, table_count>;

  /// Byte t of a selector is an offset into table t, in words, which an address can scale for free.
  static Word selector(ConstView a, std::size_t i, std::size_t step) {
    const std::size_t word = step * step_rows / word_bits;
    const std::size_t shift = step * step_rows % word_bits;
    Word bits = a.row(i)[word] >> shift;
    if (shift + step_rows > word_bits && word + 1 < a.words())
      bits |= a.row(i)[word + 1] << (word_bits - shift);
    const auto spread = [&bits](std::size_t fields, Word repeated) {
      const Word mask = low_bits(fields * Bits) * repeated;
      bits = (bits & mask) | (bits >> fields * Bits & mask) << fields * 8;
    };
    spread(4, 1);
    spread(2, 0x0000000100000001);
    spread(1, 0x0001000100010001);
    return bits * strip_words;
  }

  /// Lays A out by steps, so that the inner loop reads it in order.
  CODEQUIV_INLINE static void pack_selectors(Word* selectors, ConstView a, std::size_t steps) {
    for (std::size_t top = 0; top < a.rows; top += line_words) {
      for (std::size_t step = 0; step < steps; ++step) {
        for (std::size_t i = top; i < std::min(a.rows, top + line_words); ++i)
          selectors[step * a.rows + i] = selector(a, i, step);
      }
    }
  }

  CODEQUIV_INLINE static void tabulate(Tables& tables, ConstView b, std::size_t row,
                                       std::size_t word, std::size_t words) {
    for (auto& table : tables) {
      table[0] = Strip{};
      // Rows past the end of B are never selected, since the padding of A is zero.
#pragma GCC unroll 8
      for (std::size_t size = 1; size < table.size(); size *= 2, ++row) {
        if (row >= b.rows) break;
        if (row + step_rows < b.rows) __builtin_prefetch(b.row(row + step_rows) + word, 0, 2);
        Strip next;
        next.load(b.row(row) + word, words);
#pragma GCC unroll 32
        for (std::size_t i = 0; i < size; ++i) table[size + i].set_sum(table[i], next);
      }
    }
  }

  CODEQUIV_INLINE static void look_up(Strip* __restrict sums, const Tables& tables,
                                      const Word* selectors, std::size_t rows) {
    for (std::size_t i = 0; i < rows; ++i) {
      Strip sum;
      for (std::size_t t = 0; t < table_count; ++t) {
        const std::size_t offset = selectors[i] >> 8 * t & 0xff;
        const auto& entry = *reinterpret_cast<const Strip*>(
            reinterpret_cast<const char*>(&tables[t]) + offset * sizeof(Word));
        (t + 1 < table_count ? sum : sums[i]).set_sum(t == 0 ? sums[i] : sum, entry);
      }
    }
  }
};

template <class Isa>
class FourRussiansKernels final : public BinaryKernels<Isa> {
 public:
  Tuning tuning() const override {
    return {.strassen_cutoff = 4096,
            .symmetric_cutoff = 2048,
            .inverse_cutoff = 1024,
            .plain_rows = 32,
            .tile = 4096,
            .parallel_work = 1e9};
  }

  void multiply_add(View c, ConstView a, ConstView b, Part part) const override {
    using Lanes = Vector<Word, Isa::vector_bytes>;
    // Large tables repay their building only over many rows.
    if (a.rows < 100) return Isa::run([=] { FourRussians<Lanes, 4>::multiply_add(c, a, b, part); });
    Isa::run([=] { FourRussians<Lanes, 6>::multiply_add(c, a, b, part); });
  }
};

}  // namespace codequiv::detail
