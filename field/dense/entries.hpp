// Rows as arrays of 8, 16, 32 or 64 bits, for loops that the compiler can vectorise.
#pragma once

#include <cstring>

#include "field/dense/view.hpp"

namespace codequiv::detail {

// Rows are stored as words, so narrower entries are reached through memcpy.
template <class Entry>
Entry load(const void* row, std::size_t j) {
  Entry entry;
  std::memcpy(&entry, static_cast<const char*>(row) + j * sizeof entry, sizeof entry);
  return entry;
}

/// Entry j becomes value(j), which may read no other entry of that row.
template <class Entry, class Value>
[[gnu::always_inline]] inline void fill_entries(void* row, std::size_t count, Value value) {
#ifndef __clang__
#pragma GCC ivdep
#endif
  for (std::size_t j = 0; j < count; ++j) {
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): a balanced digit keeps its sign.
    const auto entry = static_cast<Entry>(value(j));
    std::memcpy(static_cast<char*>(row) + j * sizeof entry, &entry, sizeof entry);
  }
}

template <class Entry>
constexpr std::size_t entries_in(std::size_t words) {
  return words * (sizeof(Word) / sizeof(Entry));
}

/// Calls work() with a zero of the type of this width, which is not 1: once, outside any loop.
template <class Work>
auto with_entry_type(std::size_t width, Work work) {
  if (width == 8) return work(std::uint8_t{});
  if (width == 16) return work(std::uint16_t{});
  if (width == 32) return work(std::uint32_t{});
  return work(std::uint64_t{});
}

}  // namespace codequiv::detail
