#include "field/dense/copy.hpp"

#include <algorithm>
#include <numeric>

namespace codequiv::detail {
namespace {

/// Up to 64 bits from any position. Reads no word that holds none of them.
Word read_bits(const Word* source, std::size_t position, std::size_t count) {
  const Word* word = source + position / word_bits;
  const std::size_t shift = position % word_bits;
  Word bits = word[0] >> shift;
  if (shift + count > word_bits) bits |= word[1] << (word_bits - shift);
  return bits & low_bits(count);
}

/// Replaces `count` bits that lie within one word.
void write_bits(Word* target, std::size_t position, std::size_t count, Word bits) {
  const std::size_t shift = position % word_bits;
  target += position / word_bits;
  *target = (*target & ~(low_bits(count) << shift)) | bits << shift;
}

/// A bit range cut at word boundaries: a partial word, whole words and a partial word.
struct BitRange {
  BitRange(std::size_t position, std::size_t count)
      : head(std::min(count, -position % word_bits)),
        words((count - head) / word_bits),
        tail((count - head) % word_bits) {}

  std::size_t head;
  std::size_t words;
  std::size_t tail;
};

void copy_bits(Word* target, std::size_t to, const Word* source, std::size_t from,
               std::size_t count) {
  const BitRange range(to, count);
  if (range.head != 0) write_bits(target, to, range.head, read_bits(source, from, range.head));
  Word* out = target + (to + range.head) / word_bits;
  const Word* in = source + (from + range.head) / word_bits;
  const std::size_t shift = (from + range.head) % word_bits;
  if (shift == 0) {
    std::copy_n(in, range.words, out);
  } else {
    for (std::size_t w = 0; w < range.words; ++w) {
      out[w] = in[w] >> shift | in[w + 1] << (word_bits - shift);
    }
  }
  if (range.tail != 0) {
    write_bits(out + range.words, 0, range.tail, read_bits(in + range.words, shift, range.tail));
  }
}

void clear_bits(Word* target, std::size_t position, std::size_t count) {
  const BitRange range(position, count);
  if (range.head != 0) write_bits(target, position, range.head, 0);
  Word* out = std::fill_n(target + (position + range.head) / word_bits, range.words, 0);
  if (range.tail != 0) write_bits(out, 0, range.tail, 0);
}

}  // namespace

Indices index_range(std::size_t first, std::size_t count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), first);
  return indices;
}

Indices complement(IndexSpan indices, std::size_t count) {
  std::vector<bool> listed(count);
  for (const auto index : indices) listed[index] = true;
  Indices rest;
  rest.reserve(count - std::min(count, indices.size()));
  for (std::size_t index = 0; index < count; ++index) {
    if (!listed[index]) rest.push_back(index);
  }
  return rest;
}

Indices inverse_permutation(IndexSpan permutation) {
  Indices inverse(permutation.size());
  for (std::size_t i = 0; i < permutation.size(); ++i) inverse[permutation[i]] = i;
  return inverse;
}

void clear(View target) {
  for (std::size_t i = 0; i < target.rows; ++i) std::fill_n(target.row(i), target.words(), 0);
}

void copy(View target, ConstView source) {
  assert(target.rows == source.rows && target.columns == source.columns);
  for (std::size_t i = 0; i < source.rows; ++i) {
    std::copy_n(source.row(i), source.words(), target.row(i));
  }
}

bool equal(ConstView a, ConstView b) {
  if (a.rows != b.rows || a.columns != b.columns) return false;
  for (std::size_t i = 0; i < a.rows; ++i) {
    if (!std::equal(a.row(i), a.row(i) + a.words(), b.row(i))) return false;
  }
  return true;
}

bool is_zero(ConstView a) {
  for (std::size_t i = 0; i < a.rows; ++i) {
    if (std::accumulate(a.row(i), a.row(i) + a.words(), Word{0}, std::bit_or{}) != 0) return false;
  }
  return true;
}

void gather_rows(View target, ConstView source, IndexSpan rows) {
  assert(target.rows == rows.size() && target.columns == source.columns);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::copy_n(source.row(rows[i]), source.words(), target.row(i));
  }
}

void permute_rows(View matrix, IndexSpan order) {
  assert(order.size() == matrix.rows);
  std::vector<bool> placed(order.size());
  std::vector<Word> held;
  for (std::size_t start = 0; start < order.size(); ++start) {
    if (placed[start] || order[start] == start) continue;
    held.assign(matrix.row(start), matrix.row(start) + matrix.words());
    for (std::size_t i = start; !placed[i]; i = order[i]) {
      const Word* source = order[i] == start ? held.data() : matrix.row(order[i]);
      std::copy_n(source, matrix.words(), matrix.row(i));
      placed[i] = true;
    }
  }
}

void paste(View target, std::size_t first_column, ConstView source) {
  assert(target.rows == source.rows && first_column + source.columns <= target.columns);
  const std::size_t width = source.width;
  for (std::size_t i = 0; i < source.rows; ++i) {
    copy_bits(target.row(i), first_column * width, source.row(i), 0, source.columns * width);
  }
}

ColumnRuns::ColumnRuns(IndexSpan columns) {
  for (const auto column : columns) {
    if (runs_.empty() || runs_.back().first + runs_.back().count != column) {
      runs_.push_back({column, 0});
    }
    ++runs_.back().count;
  }
}

void ColumnRuns::gather(View target, ConstView source) const {
  assert(target.rows == source.rows);
  const std::size_t width = source.width;
  for (std::size_t i = 0; i < source.rows; ++i) {
    for (std::size_t to = 0; const Run& run : runs_) {
      copy_bits(target.row(i), to * width, source.row(i), run.first * width, run.count * width);
      to += run.count;
    }
  }
}

void ColumnRuns::clear(View matrix) const {
  for (std::size_t i = 0; i < matrix.rows; ++i) {
    for (const Run& run : runs_) {
      clear_bits(matrix.row(i), run.first * matrix.width, run.count * matrix.width);
    }
  }
}

}  // namespace codequiv::detail
