#pragma once

#include <chrono>
#include <mutex>

#include <codequiv/execution.hpp>

namespace cli {

/// One line on standard error, which appears only on a terminal and only once a run feels slow.
class ProgressBar {
 public:
  ProgressBar();

  bool enabled() const { return enabled_; }
  /// From any thread.
  void show(const codequiv::Progress& progress);
  /// Wipes the line for good.
  void finish();

 private:
  const bool enabled_;
  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::mutex mutex_;
  double next_frame_ = 0.25;  // in seconds from the start
  bool drawn_ = false;
  bool finished_ = false;
};

}  // namespace cli
