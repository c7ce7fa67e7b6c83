#pragma once

#include <numeric>
#include <span>
#include <vector>

namespace codequiv::detail {

/// For each coordinate, a list of items: the words through it.
template <class Item>
class ColumnLists {
 public:
  /// for_each(add) must call add(coordinate, item) for every item, and the same way twice.
  template <class ForEach>
  ColumnLists(std::size_t length, ForEach for_each) : starts_(length + 2) {
    for_each([&](std::size_t j, Item /*item*/) { ++starts_[j + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    for_each([&](std::size_t j, Item item) { items_[starts_[j + 1]++] = item; });
  }

  std::span<const Item> operator[](std::size_t j) const {
    return {items_.data() + starts_[j], starts_[j + 1] - starts_[j]};
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Item> items_;
};

}  // namespace codequiv::detail
