#include "gi/partition/partition.hpp"

#include <numeric>

namespace codequiv::gi {

Partition::Partition(Vertex order)
    : vertices_(order), cell_of_(order, 0), size_(order, order), open_(order / 64 + 1, 0) {
  std::iota(vertices_.begin(), vertices_.end(), 0);
  position_of_ = vertices_;
  splits_.reserve(order);
  if (order > 1) toggle_open(0);
}

void Partition::merge_back(Vertex count) {
  for (Vertex excess = cell_count() - count; excess > 0; --excess) {
    const Cell part = splits_.back();
    splits_.pop_back();
    const Cell cell = cell_of_[vertices_[part - 1]];
    for (const Vertex v : members(part)) cell_of_[v] = cell;
    if (size_[cell] == 1) toggle_open(cell);
    if (size_[part] > 1) toggle_open(part);
    size_[cell] += size_[part];
  }
}

}  // namespace codequiv::gi
