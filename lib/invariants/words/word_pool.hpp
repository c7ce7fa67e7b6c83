#pragma once

#include <atomic>
#include <mutex>

#include "field/runtime/context.hpp"
#include "gi/partition/count.hpp"
#include "gi/partition/partition.hpp"

namespace codequiv::detail {

using gi::Count;

/// Words of one weight, one after another and in no order: their supports, ascending, and the
/// entries there, of which the first is 1.
struct WordClass {
  std::size_t weight = 0;
  std::vector<gi::Vertex> coordinates = {};
  /// If all words have the same entries, as over GF(2), it is enough to hold them once.
  std::vector<Element> entries = {};

  std::size_t size() const { return coordinates.empty() ? 0 : coordinates.size() / weight; }
  gi::VertexSpan support(std::size_t i) const { return {&coordinates[i * weight], weight}; }
  std::span<const Element> entries_of(std::size_t i) const {
    return {&entries[entries.size() == weight ? 0 : i * weight], weight};
  }
  std::size_t bytes() const {
    return coordinates.size() * sizeof(gi::Vertex) + entries.size() * sizeof(Element);
  }

  void add(gi::VertexSpan support, std::span<const Element> its_entries);
};

/// Gathers distinct words from any number of threads. When their weights add up to more than its
/// capacity it drops the heaviest class, and takes no such word again. So what it ends with does
/// not depend on the order in which the words came.
class WordPool {
 public:
  /// Says which words are wanted at all. It is called from any thread.
  using Filter = std::function<bool(gi::VertexSpan, std::span<const Element>)>;

  /// The monitor must outlive the pool.
  WordPool(Monitor& monitor, std::size_t bound, std::size_t capacity, Filter filter = {});

  /// Before any word: takes none up to the weight `floor`, and keeps its lightest class until that
  /// alone passes this larger capacity.
  void favour_lightest(std::size_t floor, std::size_t capacity) {
    floor_ = floor;
    spared_capacity_ = capacity;
  }

  /// The greatest weight that it takes.
  std::size_t bound() const { return bound_.load(std::memory_order_relaxed); }

  /// The least weight that it has ever taken. No word may be coming in.
  std::size_t lightest() const { return lightest_; }

  /// A word in the form of a WordClass.
  void add(gi::VertexSpan support, std::span<const Element> entries);

  /// Raises the capacity and, if that leaves much room, the bound. Only a sample may do so.
  void widen(std::size_t capacity);

  /// By weight, from 0. Those past the bound are empty.
  const std::vector<WordClass>& classes() const { return classes_; }
  std::vector<WordClass> take_classes() && { return std::move(classes_); }

 private:
  /// With the hash at hand, a search reads no word but the one that it finds.
  struct Slot {
    std::uint32_t hash;
    std::uint32_t number;  // of the word in its class, from 1
  };

  Slot& slot_of(std::uint32_t hash, gi::VertexSpan support, std::span<const Element> entries);
  bool spares_heaviest() const;
  void grow_slots(std::size_t weight);

  std::atomic<std::size_t> bound_;
  std::size_t capacity_;
  Filter filter_;
  std::size_t floor_ = 0;
  std::size_t spared_capacity_ = 0;

  std::mutex mutex_;  // guards the rest
  Reservation memory_;
  std::size_t held_ = 0;
  std::size_t lightest_ = SIZE_MAX;
  std::vector<WordClass> classes_;
  std::vector<std::vector<Slot>> slots_;  // for each class, a hash table
};

}  // namespace codequiv::detail
