#include "gi/partition/refinement.hpp"

#include <algorithm>
#include <utility>

namespace codequiv::gi {

Refinement::Refinement(Vertex order, Budget::Checkpoint checkpoint)
    : partition_(order), queue_(order), budget_(std::move(checkpoint)), keyed_(order) {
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

void Refinement::split_all(std::span<const Key> keys) {
  Cell cell = partition_.next_open_cell(0);
  while (cell < partition_.order() && !trace_.lost()) {
    const Vertex end = cell + partition_.size(cell);
    split(cell, cell, keys.data());
    cell = partition_.next_open_cell(end);
  }
  trace_.record(0);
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
  trace_.note(least + (Hash{from} << 32));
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
      if (keys[vertices[i]] == keys[vertices[i - 1]]) continue;
      trace_.note(keys[vertices[i]] + (Hash{i} << 32));
      cut(i);
    }
  }
  if (from != cell) cut(from);
  trace_.record(0);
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
