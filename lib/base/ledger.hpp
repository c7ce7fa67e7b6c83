#pragma once

#include <chrono>
#include <string>

#include "field/runtime/monitor.hpp"

namespace codequiv::detail {

/// What one method has cost and done, for people. Nothing depends on it.
struct Ledger {
  using Seconds = std::chrono::duration<double>;

  Seconds building{};
  Seconds splitting{};
  std::uint64_t steps = 0;
  std::uint64_t cells = 0;  ///< That its splits have made.
};

/// Adds its own lifetime to a total, if the monitor has a reader for that.
class Stopwatch {
 public:
  Stopwatch(const Monitor& monitor, Ledger::Seconds& total)
      : total_(monitor.has_log() ? &total : nullptr),
        start_(total_ != nullptr ? Monitor::Clock::now() : Monitor::Clock::time_point()) {}
  Stopwatch(const Stopwatch&) = delete;
  Stopwatch& operator=(const Stopwatch&) = delete;
  ~Stopwatch() {
    if (total_ != nullptr) *total_ += Monitor::Clock::now() - start_;
  }

 private:
  Ledger::Seconds* total_;
  Monitor::Clock::time_point start_;
};

/// "0.012 s".
inline std::string seconds_text(Ledger::Seconds time) {
  const std::string text = std::to_string(time.count());
  return text.substr(0, text.size() - 3) + " s";
}

}  // namespace codequiv::detail
