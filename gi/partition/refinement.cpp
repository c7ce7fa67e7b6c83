#include "gi/partition/refinement.hpp"

#include <algorithm>
#include <utility>

namespace codequiv::gi {
namespace {

/// The sum of these over the keyed vertices goes into the trace before any of them is moved, so
/// that a refinement that loses has done no more than count.
Hash term(Cell cell, Refinement::Key key) {
  return mix(key + (Hash{cell} + 1) * 0xa0761d6478bd642f);
}

}  // namespace

Refinement::Refinement(Vertex order, Budget::Checkpoint checkpoint)
    : partition_(order),
      queue_(order),
      budget_(std::move(checkpoint)),
      touched_count_(order),
      keyed_(order) {
  if (order > 0) queue_.push(0, order);
}

void Refinement::individualise(Vertex v) {
  const Cell cell = partition_.cell_of(v);
  const Vertex last = cell + partition_.size(cell) - 1;
  partition_.move_to(v, last);
  partition_.split(cell, last);
  queue_.clear();
  queue_.push(last, 1);
}

void Refinement::requeue() {
  for (Cell cell = 0; cell < partition_.order(); cell += partition_.size(cell)) {
    if (!queue_.contains(cell)) queue_.push(cell, partition_.size(cell));
  }
}

void Refinement::split_all(std::span<const Key> keys) {
  Hash sum = 0;
  touched_cells_.clear();
  partition_.for_each_open_cell([&](Cell cell) {
    const VertexSpan members = partition_.members(cell);
    const Key first = keys[members[0]];
    const auto differs = [&](Vertex v) { return keys[v] != first; };
    if (std::ranges::none_of(members, differs)) {
      sum += term(cell, first);
      return;
    }
    for (const Vertex v : members) sum += term(cell, keys[v]);
    touched_cells_.push_back(cell);
  });
  trace_.record(sum);
  if (trace_.lost()) return;
  for (const Cell cell : touched_cells_) split(cell, cell, keys.data());
}

void Refinement::split_some(VertexSpan touched, std::span<const Key> keys) {
  Hash sum = 0;
  for (const Vertex v : touched) sum += term(partition_.cell_of(v), keys[v]);
  trace_.record(sum);
  if (trace_.lost()) return;
  move_to_back(touched);
  for (const Cell cell : touched_cells_) {
    split(cell, cell + partition_.size(cell) - std::exchange(touched_count_[cell], 0), keys.data());
  }
}

void Refinement::split_off(VertexSpan touched) {
  Hash sum = 0;
  for (const Vertex v : touched) sum += term(partition_.cell_of(v), 1);
  trace_.record(sum);
  if (trace_.lost()) return;
  move_to_back(touched);
  for (const Cell cell : touched_cells_) {
    const Vertex count = std::exchange(touched_count_[cell], 0);
    const Vertex rest = partition_.size(cell) - count;
    if (rest == 0) continue;
    partition_.split(cell, cell + rest);
    if (queue_.contains(cell) || count <= rest) {
      queue_.push(cell + rest, count);
    } else {
      queue_.push(cell, rest);
    }
  }
}

/// Gathers the touched vertices at the ends of their cells, and lists those cells in order.
void Refinement::move_to_back(VertexSpan touched) {
  touched_cells_.clear();
  for (const Vertex v : touched) {
    const Cell cell = partition_.cell_of(v);
    const Vertex size = partition_.size(cell);
    if (size == 1) continue;
    const Vertex count = ++touched_count_[cell];
    if (count == 1) touched_cells_.push_back(cell);
    partition_.move_to(v, cell + size - count);
  }
  if (touched_cells_.size() > 1) std::ranges::sort(touched_cells_);
}

void Refinement::split(Cell cell, Vertex from, const Key* keys) {
  const Vertex* vertices = partition_.vertices().data();
  const Vertex end = cell + partition_.size(cell);
  Key least = keys[vertices[from]];
  Key greatest = least;
  for (Vertex i = from + 1; i < end; ++i) {
    least = std::min(least, keys[vertices[i]]);
    greatest = std::max(greatest, keys[vertices[i]]);
  }
  if (least == greatest && from == cell) return;

  Cell largest = cell;
  const auto cut = [&](Vertex position) {
    partition_.split(cell, position);
    if (largest == cell || partition_.size(position) >= partition_.size(largest))
      largest = position;
  };
  if (least != greatest) {
    sort_by_key(from, end, keys, least, greatest);
    // From the back, so that each vertex changes its cell once.
    for (Vertex i = end - 1; i > from; --i) {
      if (keys[vertices[i]] != keys[vertices[i - 1]]) cut(i);
    }
  }
  if (from != cell) cut(from);
  queue_fragments(cell, end, partition_.size(cell) >= partition_.size(largest) ? cell : largest);
}

void Refinement::sort_by_key(Vertex from, Vertex end, const Key* keys, Key least, Key greatest) {
  const std::span keyed(keyed_.data(), end - from);
  for (Vertex i = from; i < end; ++i) {
    const Vertex v = partition_.vertices()[i];
    keyed[i - from] = {keys[v] - least, v};
  }
  if (greatest - least >= 2 * keyed.size()) {
    // Ties go by vertex, so that no standard library's sort shows in a labelling.
    std::ranges::sort(keyed, {}, [](const Keyed& x) { return std::pair(x.key, x.vertex); });
    for (const Keyed& x : keyed) partition_.place(x.vertex, from++);
    return;
  }
  counts_.assign(greatest - least + 1, 0);
  for (const Keyed& x : keyed) ++counts_[x.key];
  for (Vertex& count : counts_) from += std::exchange(count, from);
  for (const Keyed& x : keyed) partition_.place(x.vertex, counts_[x.key]++);
}

// Hopcroft's rule: keys add up over a splitter, so once the whole cell has been used its largest
// fragment says nothing that the others do not.
void Refinement::queue_fragments(Cell cell, Vertex end, Cell largest) {
  const Cell skipped = queue_.contains(cell) ? cell : largest;
  for (Cell fragment = cell; fragment < end; fragment += partition_.size(fragment)) {
    if (fragment != skipped) queue_.push(fragment, partition_.size(fragment));
  }
}

}  // namespace codequiv::gi
