#pragma once

#include <algorithm>
#include <chrono>
#include <string>
#include <vector>

#include "field/runtime/monitor.hpp"

namespace codequiv::detail {

using Seconds = std::chrono::duration<double>;

/// What each method has cost and done, in the order in which they came. It is for people, and
/// nothing depends on it.
struct Ledger {
  struct Entry {
    std::string_view name;
    Seconds time{};
    std::uint64_t count = 0;  ///< Of steps, or of the cells that splits have made.
  };

  Entry& operator[](std::string_view name) {
    const auto found = std::ranges::find(entries, name, &Entry::name);
    return found != entries.end() ? *found : entries.emplace_back(Entry{name});
  }

  std::vector<Entry> entries;
};

/// Adds its own lifetime to a total, if the monitor has a reader for that.
class Stopwatch {
 public:
  Stopwatch(const Monitor& monitor, Seconds& total)
      : total_(monitor.has_log() ? &total : nullptr),
        start_(total_ != nullptr ? Monitor::Clock::now() : Monitor::Clock::time_point()) {}
  Stopwatch(const Stopwatch&) = delete;
  Stopwatch& operator=(const Stopwatch&) = delete;
  ~Stopwatch() {
    if (total_ != nullptr) *total_ += Monitor::Clock::now() - start_;
  }

 private:
  Seconds* total_;
  Monitor::Clock::time_point start_;
};

/// "0.012 s".
inline std::string seconds_text(Seconds time) {
  const std::string text = std::to_string(time.count());
  return text.substr(0, text.size() - 3) + " s";
}

}  // namespace codequiv::detail
