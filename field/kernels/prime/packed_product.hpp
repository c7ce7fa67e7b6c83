// Products over GF(p) with delayed reduction, blocked for the caches as in BLIS. limbs.hpp has the
// overflow bound.
//
// A Dot is one multiply-add instruction. Its Lane holds `limits.group` digits of type Digit, add()
// adds their products to each lane of a vector of Sums, and total() turns those into integers.
#pragma once

#include <array>

#include "field/dense/entries.hpp"
#include "field/kernels/kernels.hpp"
#include "field/kernels/lanes.hpp"
#include "field/kernels/prime/limbs.hpp"
#include "field/kernels/prime/residues.hpp"

namespace codequiv::detail {

template <class Dot, class Entry>
class PackedProduct {
 public:
  /// For products into c, of which no slab is deeper than `depth`.
  PackedProduct(std::uint64_t p, Limbs limbs, View c, std::size_t depth, Part part)
      : p_(p),
        limbs_(limbs),
        c_(c),
        part_(part),
        steps_(limbs.count * divide_up(depth, group)),
        panel_(std::min(round_up(c.columns, tile_columns),
                        std::clamp(panel_bytes / (steps_ * sizeof(Lane)) / 64 * 64, std::size_t{64},
                                   widest_panel))),
        left_(round_up(c.rows * halves, tile_rows) * steps_),
        right_(steps_ * panel_),
        totals_(tile_rows * panel_) {}

  /// c = c + a b.
  CODEQUIV_INLINE void add_slab(ConstView a, ConstView b) {
    steps_ = limbs_.count * divide_up(a.columns, group);
    pack_left(a);
    for (std::size_t first = 0; first < c_.columns; first += panel_) {
      const std::size_t count = std::min(panel_, c_.columns - first);
      pack_right(b.column_range(first, count));
      for (std::size_t top = 0; top < c_.rows; top += band_rows) {
        const std::size_t height = std::min(band_rows, c_.rows - top);
        if (part_ == Part::whole || first < top + height)
          add_band(c_.block(top, first, height, count), left_.data() + top * halves * steps_);
      }
    }
  }

 private:
  using Digit = typename Dot::Digit;
  using Lane = typename Dot::Lane;
  using Lanes = Vector<Lane, Dot::vector_bytes>;
  using Total = std::conditional_t<sizeof(Lane) == 4, std::uint32_t, std::uint64_t>;

  static constexpr std::size_t group = Dot::limits.group;
  static constexpr std::size_t halves = sizeof(Entry) == 8 ? 2 : 1;
  static constexpr std::size_t lanes = Dot::vector_bytes / sizeof(Lane);
  static constexpr std::size_t tile_rows = 6;
  static constexpr std::size_t tile_vectors = Dot::vector_bytes == 64 ? 4 : 2;  // by the registers
  static constexpr std::size_t tile_columns = tile_vectors * lanes;
  static constexpr std::size_t band_rows = tile_rows / halves;
  static constexpr std::size_t panel_bytes = 256 << 10;  // within L2
  static constexpr std::size_t widest_panel = 512;

  /// Each row becomes a run of digits for each half, limb after limb.
  CODEQUIV_INLINE void pack_left(ConstView a) {
    const std::size_t run = steps_ / limbs_.count;
    std::fill(left_.data() + a.rows * halves * steps_,
              left_.data() + round_up(a.rows * halves, tile_rows) * steps_, Lane{});
    for (std::size_t limb = 0; limb < limbs_.count; ++limb) {
      const Multiplier<Roomy<Entry>> shifted((Word{1} << limb * limbs_.width) % p_, p_);
      for (std::size_t i = 0; i < a.rows; ++i) {
        Lane* out = left_.data() + i * halves * steps_ + limb * run;
        out[run - 1] = Lane{};
        pack_residues(out, a.row(i), a.columns, shifted);
      }
    }
  }

  CODEQUIV_INLINE void pack_residues(Lane* out, const Word* row, std::size_t count,
                                     Multiplier<Roomy<Entry>> shifted) const {
    const auto balanced = [=, p = static_cast<Roomy<Entry>>(p_)](std::size_t k) {
      const auto residue = shifted(load<Entry>(row, k));
      return static_cast<std::make_signed_t<Entry>>(residue > p / 2 ? residue - p : residue);
    };
    if constexpr (halves == 1) {
      fill_entries<Digit>(out, count, balanced);
    } else {
      for (std::size_t k = 0; k < count; ++k) {
        const std::int64_t residue = balanced(k);
        const auto low = static_cast<std::int32_t>(residue);
        out[k] = static_cast<Lane>(low);
        out[steps_ + k] = static_cast<Lane>((residue - low) >> 32);
      }
    }
  }

  /// Tile after tile, and within one step after step. A lane takes one limb from a group of rows.
  CODEQUIV_INLINE void pack_right(ConstView b) {
    constexpr std::size_t rows_ahead = 8;
    const std::size_t run = steps_ / limbs_.count;
    std::array<Lane, widest_panel> line;
    std::fill(&line[b.columns - 1], line.data() + round_up(b.columns, tile_columns), Lane{});
    for (std::size_t step = 0; step < run; ++step) {
      // Past the last row any will do, since the left digits there are zero.
      std::array<const Word*, group> rows;
      for (std::size_t g = 0; g < group; ++g) {
        rows[g] = b.row(std::min(step * group + g, b.rows - 1));
        prefetch(b.row(std::min(step * group + g + rows_ahead, b.rows - 1)), b.words());
      }
      for (std::size_t limb = 0; limb < limbs_.count; ++limb) {
        interleave(line.data(), rows, b.columns, limb);
        Lane* out = right_.data() + (limb * run + step) * tile_columns;
        for (std::size_t j = 0; j < b.columns; j += tile_columns)
          std::memcpy(out + j * steps_, &line[j], tile_columns * sizeof(Lane));
      }
    }
  }

  CODEQUIV_INLINE void interleave(Lane* line, std::array<const Word*, group> rows,
                                  std::size_t count, std::size_t limb) const {
    const auto shift = static_cast<unsigned>(limb * limbs_.width);
    const auto mask = static_cast<std::uint32_t>(low_bits(limbs_.width));
    fill_entries<Lane>(line, count, [=](std::size_t j) {
      std::uint32_t digits = 0;
      for (std::size_t g = 0; g < group; ++g) {
        const auto entry = load<Entry>(rows[g], j);  // a byte is never cut
        const auto digit = sizeof entry == 1 ? entry : entry >> shift & mask;
        digits |= static_cast<std::uint32_t>(digit) << (32 / group * g);
      }
      return static_cast<std::int32_t>(digits);
    });
  }

  CODEQUIV_INLINE void add_band(View c, const Lane* left) {
    for (std::size_t i = 0; i < c.rows; ++i) prefetch(c.row(i), c.words());
    for (std::size_t j = 0; j < c.columns; j += tile_columns)
      multiply_tile(totals_.data() + j, left, right_.data() + j * steps_);
    for (std::size_t i = 0; i < c.rows; ++i)
      add_totals(c.row(i), totals_.data() + i * halves * panel_, c.columns);
  }

  CODEQUIV_INLINE void multiply_tile(Total* totals, const Lane* left, const Lane* right) const {
    const std::size_t steps = steps_;
    const std::size_t panel = panel_;
    std::array<typename Dot::Sums, tile_rows * tile_vectors> sums{};
    for (std::size_t step = 0; step < steps; ++step, right += tile_columns) {
      std::array<Lanes, tile_vectors> columns;
#pragma GCC unroll 4
      for (std::size_t v = 0; v < tile_vectors; ++v)
        std::memcpy(&columns[v], right + v * lanes, sizeof(Lanes));
#pragma GCC unroll 24
      for (std::size_t t = 0; t < sums.size(); ++t)
        Dot::add(sums[t], left[t / tile_vectors * steps + step], columns[t % tile_vectors]);
    }
#pragma GCC unroll 24
    for (std::size_t t = 0; t < sums.size(); ++t) {
      Vector<std::make_signed_t<Total>, Dot::vector_bytes> total;
      Dot::total(total, sums[t]);
      std::memcpy(totals + t / tile_vectors * panel + t % tile_vectors * lanes, &total,
                  sizeof total);
    }
  }

  /// A total is signed. A multiple of p lifts it into Total's range, as 2 capacity + p fits there.
  CODEQUIV_INLINE void add_totals(Word* row, const Total* totals, std::size_t count) const {
    const auto p = static_cast<Entry>(p_);
    const Total lift = lift_;  // copies, which writes to the row cannot alias
    const std::array times{low_, high_};
    const std::array sums{totals, totals + panel_};
    fill_entries<Entry>(row, count, [=](std::size_t j) {
      auto entry = load<Entry>(row, j);
      for (std::size_t h = 0; h < halves; ++h)
        entry = add_residues(entry, static_cast<Entry>(times[h](sums[h][j] + lift)), p);
      return entry;
    });
  }

  std::uint64_t p_;
  Limbs limbs_;
  View c_;
  Part part_;
  std::size_t steps_;  // of the current slab
  std::size_t panel_;  // columns
  Buffer<Lane> left_;
  Buffer<Lane> right_;
  Buffer<Total> totals_;
  Total lift_ = static_cast<Total>(round_up(Dot::limits.capacity, p_));
  Multiplier<Total> low_{1, p_};
  Multiplier<Total> high_{(Word{1} << 32) % p_, p_};
};

/// The capacities that add_totals() allows: for p < 2^16 in 32 bits, and for any p in 64.
inline constexpr std::uint64_t capacity_32 = (std::uint64_t{1} << 31) - (1 << 15);
inline constexpr std::uint64_t capacity_64 = std::uint64_t{1} << 62;

}  // namespace codequiv::detail
