#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <mutex>
#include <stop_token>
#include <string>

#include <codequiv/execution.hpp>

namespace codequiv::detail {

/// The budget and the progress of one long call, shared by its threads.
class Monitor {
 public:
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;

  struct Limits {
    std::optional<Seconds> time = {};          ///< From now.
    std::optional<std::uint64_t> memory = {};  ///< In bytes. By default available_memory().
    std::stop_token stop = {};
    /// Any further limit. It is asked wherever the others are, and may throw Stopped.
    std::function<void()> other = {};
  };

  Monitor() = default;
  Monitor(Limits limits, ProgressCallback progress);

  /// Starts a stage of about `work` units, or of unknown length if that is zero. `stage` must
  /// outlive the monitor.
  void begin(std::string_view stage, double work = 0);

  /// Counts work as done. Throws Stopped on a stop request, or if the time is up.
  void advance(double work = 0);

  /// Throws Stopped if `purpose`, which needs about `bytes` besides all reservations, would pass
  /// the memory limit.
  void require_memory(std::string_view purpose, double bytes) const;

  std::uint64_t memory_limit() const;

  /// Lines for people on what the methods have done. Only if there is a reader are they worth
  /// making.
  void set_log(std::function<void(std::string_view)> log) { log_ = std::move(log); }
  bool has_log() const { return log_ != nullptr; }
  void log(std::string_view lines) {
    const std::scoped_lock lock(mutex_);
    log_(lines);
  }

 private:
  friend class Reservation;
  void report();

  Limits limits_;
  ProgressCallback progress_;
  std::function<void(std::string_view)> log_;
  Clock::time_point start_ = Clock::now();
  std::atomic<std::uint64_t> reserved_ = 0;

  std::mutex mutex_;  // guards the rest, and the callbacks
  Clock::time_point reported_;
  std::string_view stage_;
  double expected_ = 0;
  double done_ = 0;
};

/// Memory that stays in use while other steps run. The monitor must outlive it.
class Reservation {
 public:
  explicit Reservation(Monitor& monitor) : monitor_(monitor) {}
  Reservation(const Reservation&) = delete;
  Reservation& operator=(const Reservation&) = delete;
  ~Reservation() { monitor_.reserved_ -= bytes_; }

  /// Throws as Monitor::require_memory() does.
  void resize(std::string_view purpose, double bytes);

 private:
  Monitor& monitor_;
  std::uint64_t bytes_ = 0;
};

/// A count that is to be held in 32 bits. Throws Stopped if there are more `things` than that.
std::uint32_t checked_count(std::string_view things, std::uint64_t count);

/// "1.5 GiB".
std::string size_text(double bytes);

}  // namespace codequiv::detail
