#include "lib/invariants/words/word_pool.hpp"

#include <thread>

#include "gi/partition/hash.hpp"

namespace codequiv::detail {

void WordClass::add(gi::VertexSpan support, std::span<const Element> its_entries) {
  if (!std::ranges::equal(entries, its_entries)) {
    for (std::size_t e = entries.size(); e < coordinates.size(); ++e)
      entries.push_back(entries[e - weight]);
    entries.insert(entries.end(), its_entries.begin(), its_entries.end());
  }
  coordinates.insert(coordinates.end(), support.begin(), support.end());
}

WordPool::WordPool(Monitor& monitor, std::size_t bound, std::size_t capacity, Filter filter)
    : bound_(bound),
      capacity_(capacity),
      filter_(std::move(filter)),
      memory_(monitor),
      classes_(bound + 1),
      slots_(bound + 1) {
  for (std::size_t weight = 0; weight <= bound; ++weight) classes_[weight].weight = weight;
}

void WordPool::add(gi::VertexSpan support, std::span<const Element> entries) {
  const std::size_t weight = support.size();
  if (filter_ && !filter_(support, entries)) return;
  std::uint32_t hash = 0;
  for (std::size_t j = 0; j < weight; ++j)
    hash += static_cast<std::uint32_t>(gi::mix((entries[j] << 24) + support[j]));
  // A word takes far less time than a thread does to fall asleep.
  std::unique_lock lock(mutex_, std::defer_lock);
  for (int tries = 0; !lock.try_lock(); ++tries) {
    if (tries > 64) std::this_thread::yield();
  }
  if (weight > bound_ || weight <= floor_) return;
  lightest_ = std::min(lightest_, weight);
  WordClass& words = classes_[weight];
  if (2 * words.size() >= slots_[weight].size()) grow_slots(weight);
  Slot& slot = slot_of(hash, support, entries);
  if (slot.number != 0) return;
  words.add(support, entries);
  slot = {hash, checked_count("words of one weight", words.size())};
  for (held_ += weight; held_ > capacity_ && !spares_heaviest(); --bound_) {
    held_ -= classes_[bound_].coordinates.size();
    classes_[bound_] = {bound_};
    slots_[bound_] = std::vector<Slot>();
  }
}

bool WordPool::spares_heaviest() const { return bound_ == lightest_ && held_ <= spared_capacity_; }

void WordPool::widen(std::size_t capacity) {
  capacity_ = std::max(capacity_, capacity);
  if (8 * held_ < capacity_ && bound_ + 1 < classes_.size()) ++bound_;
}

/// The slot that holds the word, or else the empty one where it belongs.
WordPool::Slot& WordPool::slot_of(std::uint32_t hash, gi::VertexSpan support,
                                  std::span<const Element> entries) {
  const WordClass& words = classes_[support.size()];
  std::vector<Slot>& slots = slots_[support.size()];
  for (std::size_t i = hash;; ++i) {
    Slot& slot = slots[i & (slots.size() - 1)];
    if (slot.number == 0 ||
        (slot.hash == hash && std::ranges::equal(words.support(slot.number - 1), support) &&
         std::ranges::equal(words.entries_of(slot.number - 1), entries)))
      return slot;
  }
}

void WordPool::grow_slots(std::size_t weight) {
  std::size_t bytes = 0;
  for (const WordClass& words : classes_) bytes += words.bytes() + 2 * words.size() * sizeof(Slot);
  memory_.resize("the light words", 3 * static_cast<double>(bytes));  // while vectors grow
  std::vector<Slot> slots(std::max<std::size_t>(32, 2 * slots_[weight].size()));
  for (const Slot slot : slots_[weight]) {
    if (slot.number == 0) continue;
    std::size_t i = slot.hash;
    while (slots[i & (slots.size() - 1)].number != 0) ++i;
    slots[i & (slots.size() - 1)] = slot;
  }
  slots_[weight] = std::move(slots);
}

}  // namespace codequiv::detail
