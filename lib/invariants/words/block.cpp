#include "lib/invariants/words/block.hpp"

#include "field/dense/elimination.hpp"
#include "field/dense/transpose.hpp"

namespace codequiv::detail {

Block::Block(const Context& context, ConstView basis, IndexSpan order, std::size_t count)
    : place_(basis.columns) {
  context.monitor->require_memory("the light words",
                                  3 * matrix_bytes(context.field, basis.rows, basis.columns));
  Matrix reduced = context.matrix(basis.rows, basis.columns);
  select_columns(context, view(reduced), basis, order);
  Indices inside = eliminate(context, view(reduced)).columns;
  for (std::size_t i = 0; i < inside.size(); ++i) view(reduced).set(i, inside[i], 1);
  std::erase_if(inside, [&](std::size_t column) { return column >= count; });
  rank_ = inside.size();

  Indices columns = complement(inside, basis.columns);
  columns.resize(round_up(columns.size(), basis.entries_per_word()), zero_column);
  columns.insert(columns.end(), inside.begin(), inside.end());
  coordinate_.resize(columns.size());
  for (std::size_t j = 0; j < columns.size(); ++j) {
    if (columns[j] != zero_column) place_[coordinate_[j] = order[columns[j]]] = j;
  }
  rows_ = context.matrix(basis.rows, columns.size());
  select_columns(context, view(rows_), view(reduced), columns);
}

bool Block::exchange(const Context& context, std::size_t row, std::size_t column) {
  const View rows = view(rows_);
  if (rows.at(row, column) == 0) return false;
  pivot(context, rows, row, column);
  const std::size_t inside = rows.columns - rank_ + row;
  for (std::size_t i = 0; i < rows.rows; ++i) {
    rows.set(i, column, rows.at(i, inside));
    rows.set(i, inside, i == row ? 1 : 0);
  }
  std::swap(coordinate_[column], coordinate_[inside]);
  std::swap(place_[coordinate_[column]], place_[coordinate_[inside]]);
  return true;
}

Count cost_of_block(BlockShape shape) {
  const std::size_t k = shape.dimension;
  const Count words = divide_up(shape.length * entry_width(shape.order), word_bits);
  return words * k * (60 + k / (shape.order == 2 ? 16 : 4)) +
         100 * k * std::min<std::size_t>(k, 64) + 100 * shape.length + 10'000;
}

Collector::Collector(const Context& context, const Block& block, WordPool& pool)
    : context_(context),
      block_(block),
      pool_(pool),
      quotient_(context.field),
      storage_(context.matrix(2, block.free_rows().columns)),
      word_(view(storage_).row_range(0, 1)),
      ordered_(view(storage_).row_range(1, 1)) {}

void Collector::offer() {
  for_each_entry(word_, 0, [&](std::size_t j, Element entry) {
    ordered_.set(0, block_.coordinate(j), entry);
  });
  const Element leader = ordered_.at(0, leading_column(ordered_, 0));
  support_.clear();
  entries_.clear();
  for_each_entry(ordered_, 0, [&](std::size_t j, Element entry) {
    support_.push_back(static_cast<gi::Vertex>(j));
    entries_.push_back(entry);
  });
  clear(ordered_);
  if (support_.size() > pool_.bound()) return;
  if (leader != 1) {
    const Element scalar = quotient_(1, leader);
    for (Element& entry : entries_) entry = context_.field.multiply(entry, scalar);
  }
  pool_.add(support_, entries_);
}

}  // namespace codequiv::detail
