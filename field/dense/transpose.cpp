#include "field/dense/transpose.hpp"

#include <algorithm>

namespace codequiv::detail {
namespace {

constexpr std::size_t strip_rows = 512;

/// Then single bits move faster than the kernel's whole blocks.
bool is_tiny(ConstView matrix) {
  return matrix.width == 1 && matrix.columns <= word_bits && matrix.rows * matrix.columns <= 512;
}

void mirror_diagonal_block(const Context& context, View block) {
  Matrix scratch = context.matrix(block.rows, block.rows);
  const View turned = view(scratch);
  context.kernels->transpose(turned, block);
  for (std::size_t i = 0; i < block.rows; ++i) {
    const std::size_t word = i * block.width / word_bits;
    const Word lower = low_bits(i * block.width % word_bits + block.width);
    block.row(i)[word] = (block.row(i)[word] & lower) | (turned.row(i)[word] & ~lower);
    std::copy(turned.row(i) + word + 1, turned.row(i) + block.words(), block.row(i) + word + 1);
  }
}

}  // namespace

void transpose(const Context& context, View target, ConstView source) {
  assert(target.rows == source.columns && target.columns == source.rows);
  if (is_tiny(target) && target.columns > 0) {
    for (std::size_t i = 0; i < target.rows; ++i) {
      Word bits = 0;
      for (std::size_t j = 0; j < target.columns; ++j)
        bits |= (source.row(j)[i / word_bits] >> i % word_bits & 1) << j;
      *target.row(i) = bits;
    }
    return;
  }
  context.for_row_bands(target, [&](std::size_t first, std::size_t count) {
    context.kernels->transpose(target.row_range(first, count), source.column_range(first, count));
  });
}

Matrix transposed(const Context& context, ConstView source) {
  Matrix target = context.matrix(source.columns, source.rows);
  transpose(context, view(target), source);
  return target;
}

void mirror_lower(const Context& context, View matrix) {
  assert(matrix.rows == matrix.columns);
  context.for_row_bands(matrix, [&](std::size_t first, std::size_t count) {
    for (std::size_t top = first; top < first + count; top += strip_rows) {
      const std::size_t height = std::min(strip_rows, matrix.rows - top);
      const std::size_t rest = matrix.rows - top - height;
      mirror_diagonal_block(context, matrix.block(top, top, height, height));
      context.kernels->transpose(matrix.block(top, top + height, height, rest),
                                 matrix.block(top + height, top, rest, height));
    }
  });
}

void select_columns(const Context& context, View target, ConstView source, IndexSpan columns) {
  assert(target.rows == source.rows && target.columns == columns.size());
  if (is_tiny(target) && target.columns > 0) {
    for (std::size_t i = 0; i < target.rows; ++i) {
      Word bits = 0;
      for (std::size_t j = 0; j < columns.size(); ++j) {
        if (columns[j] != zero_column)
          bits |= (source.row(i)[columns[j] / word_bits] >> columns[j] % word_bits & 1) << j;
      }
      *target.row(i) = bits;
    }
    return;
  }
  Indices rows(columns.begin(), columns.end());
  std::ranges::replace(rows, zero_column, source.columns);
  context.for_row_bands(target, [&](std::size_t first, std::size_t count) {
    // A strip is turned, its rows are picked, and it is turned back.
    const std::size_t most =
        std::min(count, strip_rows * 8 / std::max<std::size_t>(8, source.width));
    Matrix turned = context.matrix(source.columns + 1, most);
    Matrix picked = context.matrix(columns.size(), most);
    for (std::size_t top = first; top < first + count; top += most) {
      const std::size_t height = std::min(most, first + count - top);
      const View all = view(turned).column_range(0, height);
      const View some = view(picked).column_range(0, height);
      context.kernels->transpose(all.row_range(0, source.columns), source.row_range(top, height));
      gather_rows(some, all, rows);
      context.kernels->transpose(target.row_range(top, height), some);
    }
  });
}

}  // namespace codequiv::detail
