// The method of the Four Russians: tabulate every sum of a few rows of B, and add one table entry
// for those few bits of a row of A.
#pragma once

#include <algorithm>
#include <array>
#include <memory>

#include "field/kernels/binary/lanes.hpp"
#include "field/kernels/kernels.hpp"

namespace codequiv::detail {

inline constexpr Tuning four_russians_tuning{.strassen_cutoff = 4096,
                                             .symmetric_cutoff = 1024,
                                             .plain_rows = 32,
                                             .tile = 4096,
                                             .parallel_work = 1e9};

/// Tables cover 32 rows and 256 columns of B, `Bits` rows to a table: 32 KiB at most, within L1.
template <class Lanes, std::size_t Bits>
class FourRussians {
 public:
  /// c = c + a b.
  CODEQUIV_INLINE static void multiply_add(View c, ConstView a, ConstView b) {
    const std::size_t steps = divide_up(a.columns, step_rows);
    const auto selectors = std::make_unique_for_overwrite<Selector[]>(steps * a.rows);
    const auto sums = std::make_unique_for_overwrite<Strip[]>(a.rows);
    pack_selectors(selectors.get(), a, steps);
    Tables tables;
    for (std::size_t word = 0; word < c.words(); word += strip_words) {
      const std::size_t words = std::min(strip_words, c.words() - word);
      for (std::size_t i = 0; i < c.rows; ++i) load_padded(sums[i], c.row(i) + word, words);
      for (std::size_t step = 0; step < steps; ++step) {
        tabulate(tables, b, step * step_rows, word, words);
        look_up(sums.get(), tables, &selectors[step * a.rows], a.rows);
      }
      for (std::size_t i = 0; i < c.rows; ++i) {
        std::memcpy(c.row(i) + word, &sums[i], words * sizeof(Word));
      }
    }
  }

 private:
  using Selector = std::uint32_t;
  static constexpr std::size_t step_rows = 32;
  static constexpr std::size_t strip_words = 4;
  static constexpr std::size_t table_count = step_rows / Bits;
  static constexpr std::size_t table_size = std::size_t{1} << Bits;

  struct alignas(strip_words * sizeof(Word)) Strip {
    std::array<Lanes, strip_words / lane_count<Lanes>> parts;

    CODEQUIV_INLINE void set_sum(const Strip& x, const Strip& y) {
      for (std::size_t i = 0; i < parts.size(); ++i) parts[i] = x.parts[i] ^ y.parts[i];
    }
  };
  using Tables = std::array<std::array<Strip, table_size>, table_count>;

  /// Lays A out by steps, so that the inner loop reads it in order.
  CODEQUIV_INLINE static void pack_selectors(Selector* selectors, ConstView a, std::size_t steps) {
    constexpr std::size_t band = 16;  // the selectors of one cache line
    for (std::size_t top = 0; top < a.rows; top += band) {
      for (std::size_t step = 0; step < steps; ++step) {
        for (std::size_t i = top; i < std::min(a.rows, top + band); ++i) {
          const Word pair = a.row(i)[step / 2];
          selectors[step * a.rows + i] = static_cast<Selector>(pair >> (step % 2 * step_rows));
        }
      }
    }
  }

  CODEQUIV_INLINE static void tabulate(Tables& tables, ConstView b, std::size_t row,
                                       std::size_t word, std::size_t words) {
    for (auto& table : tables) {
      table[0] = Strip{};
      // Rows past the end of B are never selected, since the padding of A is zero.
      for (std::size_t size = 1; size < table_size && row < b.rows; size *= 2, ++row) {
        if (row + step_rows < b.rows) __builtin_prefetch(b.row(row + step_rows) + word, 0, 2);
        Strip next;
        load_padded(next, b.row(row) + word, words);
        for (std::size_t i = 0; i < size; ++i) table[size + i].set_sum(table[i], next);
      }
    }
  }

  CODEQUIV_INLINE static void look_up(Strip* __restrict sums, const Tables& tables,
                                      const Selector* selectors, std::size_t rows) {
    for (std::size_t i = 0; i < rows; ++i) {
      const std::size_t selector = selectors[i];
      Strip sum;
      sum.set_sum(sums[i], tables[0][selector % table_size]);
      for (std::size_t t = 1; t + 1 < table_count; ++t) {
        sum.set_sum(sum, tables[t][(selector >> (t * Bits)) % table_size]);
      }
      sums[i].set_sum(sum, tables.back()[selector >> (step_rows - Bits)]);
    }
  }
};

/// Large tables repay their building only over many rows.
template <class Lanes>
CODEQUIV_INLINE void four_russians(View c, ConstView a, ConstView b) {
  if (a.rows < 320) {
    FourRussians<Lanes, 4>::multiply_add(c, a, b);
  } else {
    FourRussians<Lanes, 8>::multiply_add(c, a, b);
  }
}

}  // namespace codequiv::detail
