#include "lib/words/block.hpp"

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
  const Count bits = Count(shape.length) * entry_width(shape.order);
  return Count(shape.dimension) * shape.dimension * (40 + bits.value() / 1024) +
         bits * (8 + shape.dimension / 16) + 10'000;
}

Collector::Collector(const Context& context, const Block& block, WordPool& pool)
    : context_(context),
      block_(block),
      pool_(pool),
      quotient_(context.field),
      storage_(context.matrix(1, block.free_rows().columns)),
      word_(view(storage_)),
      support_(block.place().size() + 1),
      entries_(support_.size()) {}

void Collector::offer() {
  const Indices& place = block_.place();
  const auto first =
      std::ranges::find_if(place, [&](std::size_t j) { return word_.at(0, j) != 0; });
  if (const Element leader = word_.at(0, *first); leader != 1)
    context_.kernels->scale(word_.data, quotient_(1, leader), word_.words());
  std::size_t weight = 0;
  for (gi::Vertex v = 0; v < place.size(); ++v) {
    support_[weight] = v;
    entries_[weight] = word_.at(0, place[v]);
    weight += entries_[weight] != 0 ? 1U : 0U;
  }
  if (weight <= pool_.bound()) pool_.add({support_.data(), weight}, {entries_.data(), weight});
}

}  // namespace codequiv::detail
