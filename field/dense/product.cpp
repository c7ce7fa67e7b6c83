#include "field/dense/product.hpp"

#include <algorithm>
#include <array>

#include "field/dense/entrywise.hpp"
#include "field/dense/transpose.hpp"
#include "field/runtime/parallel.hpp"

namespace codequiv::detail {
namespace {

double classical_work(ConstView c, std::size_t depth) {
  return static_cast<double>(c.rows) * static_cast<double>(c.columns) * static_cast<double>(depth);
}

/// Long sides are cut at cache lines, short ones at words.
std::size_t cut_unit(std::size_t side, ConstView m) {
  const std::size_t line = line_words * m.entries_per_word();
  return side >= 4 * line ? line : m.entries_per_word();
}

/// The length of each of about `parts` equal pieces of a side.
std::size_t piece(std::size_t side, std::size_t parts, ConstView m) {
  const std::size_t exact = divide_up(side, parts);
  return round_up(exact, cut_unit(exact, m));
}

struct Grid {
  std::size_t height;
  std::size_t length;
};

/// Tiles as large and as square as can be, since a kernel packs its operands once for each.
Grid choose_grid(const Context& context, ConstView c, std::size_t threads, Part part) {
  std::size_t down = divide_up(c.rows, context.tuning.tile);
  std::size_t across = divide_up(c.columns, context.tuning.tile);
  if (part == Part::lower) {
    down = across = threads == 1 ? down : std::max(down, threads);
  } else {
    while (down * across % threads != 0 && down * across < 8 * threads) {
      ++(c.rows * across > c.columns * down ? down : across);
    }
  }
  return {piece(c.rows, down, c), piece(c.columns, across, c)};
}

/// The classical product, a tile of c to a task.
void multiply_by_tiles(const Context& context, View c, ConstView a, ConstView b, Part part) {
  if (c.empty() || a.columns == 0) return;
  const auto threads = static_cast<unsigned>(std::clamp<double>(
      classical_work(c, a.columns) / context.tuning.parallel_work, 1, context.threads));
  const Grid grid = choose_grid(context, c, threads, part);
  const std::size_t across = divide_up(c.columns, grid.length);
  const std::size_t depth = piece(a.columns, divide_up(a.columns, context.tuning.tile), a);
  parallel_for(threads, divide_up(c.rows, grid.height) * across, [&](std::size_t task) {
    const std::size_t i = task / across * grid.height;
    const std::size_t j = task % across * grid.length;
    if (part == Part::lower && j > i) return;
    const View tile =
        c.block(i, j, std::min(grid.height, c.rows - i), std::min(grid.length, c.columns - j));
    const Part needed = i == j ? part : Part::whole;
    for (std::size_t k = 0; k < a.columns; k += depth) {
      const std::size_t count = std::min(depth, a.columns - k);
      context.kernels->multiply_add(tile, a.block(i, k, tile.rows, count),
                                    b.block(k, j, count, tile.columns), needed);
      context.monitor->advance(classical_work(tile, count) / (needed == Part::lower ? 2 : 1));
    }
  });
}

template <class V>
std::array<V, 4> quadrants(V m) {
  const std::size_t h = m.rows / 2;
  const std::size_t w = m.columns / 2;
  return {m.block(0, 0, h, w), m.block(0, w, h, w), m.block(h, 0, h, w), m.block(h, w, h, w)};
}

/// Winograd's form of Strassen's seven products, accumulating into c with three temporaries.
void winograd_step(const Context& context, View c, ConstView a, ConstView b) {
  const auto [a11, a12, a21, a22] = quadrants(a);
  const auto [b11, b12, b21, b22] = quadrants(b);
  const auto [c11, c12, c21, c22] = quadrants(c);
  std::array scratch{context.matrix(a11.rows, a11.columns), context.matrix(b11.rows, b11.columns),
                     context.matrix(c11.rows, c11.columns)};
  const View s = view(scratch[0]);
  const View t = view(scratch[1]);
  const View u = view(scratch[2]);

  add(context, s, a21, a22);
  subtract(context, t, b12, b11);
  multiply_add(context, u, s, t);
  add(context, c12, c12, u);
  add(context, c22, c22, u);

  clear(u);
  multiply_add(context, u, a11, b11);
  add(context, c11, c11, u);
  multiply_add(context, c11, a12, b21);

  subtract(context, s, s, a11);
  subtract(context, t, b22, t);
  multiply_add(context, u, s, t);
  add(context, c12, c12, u);

  subtract(context, s, a12, s);
  multiply_add(context, c12, s, b22);
  subtract(context, t, b21, t);
  multiply_add(context, c21, a22, t);

  subtract(context, s, a11, a21);
  subtract(context, t, b22, b12);
  multiply_add(context, u, s, t);
  add(context, c21, c21, u);
  add(context, c22, c22, u);

  context.monitor->advance(classical_work(c11, a11.columns));  // the eighth product
}

}  // namespace

std::size_t first_half(ConstView square) { return piece(square.rows, 2, square); }

void multiply_add(const Context& context, View c, ConstView a, ConstView b) {
  assert(c.rows == a.rows && a.columns == b.rows && b.columns == c.columns);
  const std::size_t unit = 2 * c.entries_per_word();
  if (std::min({c.rows, a.columns, c.columns}) < std::max(context.tuning.strassen_cutoff, unit)) {
    return multiply_by_tiles(context, c, a, b, Part::whole);
  }
  // The largest corner that halves at word boundaries, then the three margins.
  const std::size_t m = c.rows / 2 * 2;
  const std::size_t k = a.columns / unit * unit;
  const std::size_t n = c.columns / unit * unit;
  winograd_step(context, c.block(0, 0, m, n), a.block(0, 0, m, k), b.block(0, 0, k, n));
  multiply_add(context, c.block(0, 0, m, n), a.block(0, k, m, a.columns - k),
               b.block(k, 0, b.rows - k, n));
  multiply_add(context, c.block(0, n, m, c.columns - n), a.row_range(0, m),
               b.column_range(n, c.columns - n));
  multiply_add(context, c.row_range(m, c.rows - m), a.row_range(m, c.rows - m), b);
}

void multiply_add_lower(const Context& context, View c, ConstView a, ConstView b) {
  assert(c.rows == c.columns && c.rows == a.rows && a.columns == b.rows && b.columns == c.columns);
  if (c.rows <= std::max(context.tuning.symmetric_cutoff, c.entries_per_word())) {
    return multiply_by_tiles(context, c, a, b, Part::lower);
  }
  const std::size_t h = first_half(c);
  const std::size_t rest = c.rows - h;
  multiply_add_lower(context, c.block(0, 0, h, h), a.row_range(0, h), b.column_range(0, h));
  multiply_add(context, c.block(h, 0, rest, h), a.row_range(h, rest), b.column_range(0, h));
  multiply_add_lower(context, c.block(h, h, rest, rest), a.row_range(h, rest),
                     b.column_range(h, rest));
}

Matrix product(const Context& context, ConstView a, ConstView b) {
  Matrix c = context.matrix(a.rows, b.columns);
  multiply_add(context, view(c), a, b);
  return c;
}

Matrix symmetric_product(const Context& context, ConstView a, ConstView b) {
  Matrix c = context.matrix(a.rows, b.columns);
  multiply_add_lower(context, view(c), a, b);
  mirror_lower(context, view(c));
  return c;
}

Matrix gram_matrix(const Context& context, ConstView a) {
  return symmetric_product(context, a, view(transposed(context, a)));
}

}  // namespace codequiv::detail
