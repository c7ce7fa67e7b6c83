#pragma once

#include <array>
#include <bit>

#include "gi/partition/partition.hpp"

namespace codequiv::gi {

/// The cells that refinement has yet to split by. Small ones come first: they are cheap, and often
/// finish the work before a large one is needed.
class SplitterQueue {
 public:
  explicit SplitterQueue(Vertex order) : next_(order, absent) {}

  bool empty() const { return occupied_ == 0; }
  bool contains(Cell cell) const { return next_[cell] != absent; }

  void push(Cell cell, Vertex size) {
    assert(!contains(cell) && size > 0);
    const auto rank = static_cast<unsigned>(std::bit_width(size / 2));
    Bucket& bucket = buckets_[rank];
    ((occupied_ >> rank & 1) != 0 ? next_[bucket.last] : bucket.first) = cell;
    bucket.last = next_[cell] = cell;
    occupied_ |= 1U << rank;
  }

  Cell pop() {
    Bucket& bucket = buckets_[static_cast<unsigned>(std::countr_zero(occupied_))];
    const Cell cell = bucket.first;
    if (cell == bucket.last) occupied_ &= occupied_ - 1;
    bucket.first = next_[cell];
    next_[cell] = absent;
    return cell;
  }

  void clear() {
    while (!empty()) pop();
  }

 private:
  static constexpr Cell absent = UINT32_MAX;
  struct Bucket {
    Cell first;
    Cell last;
  };

  std::array<Bucket, 32> buckets_{};  // first in, first out, by the logarithm of the size
  std::uint32_t occupied_ = 0;
  std::vector<Cell> next_;
};

}  // namespace codequiv::gi
