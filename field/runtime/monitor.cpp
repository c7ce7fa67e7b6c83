#include "field/runtime/monitor.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <string>

#include "field/runtime/cgroup.hpp"

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

std::uint64_t codequiv::physical_memory() {
#ifdef _SC_PHYS_PAGES
  static const auto bytes = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  if (bytes > 0) return static_cast<std::uint64_t>(bytes);
#endif
  return UINT64_MAX;
}

std::uint64_t codequiv::available_memory() {
  const std::uint64_t allowed = detail::own_cgroup_limits().memory.value_or(UINT64_MAX);
  return allowed < physical_memory() ? allowed / 4 * 3 : physical_memory();
}

namespace codequiv::detail {
namespace {

constexpr std::chrono::milliseconds report_interval{50};

}  // namespace

std::string size_text(double bytes) {
  constexpr std::array units{"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
  std::size_t unit = 0;
  for (; bytes >= 1000 && unit + 1 < units.size(); ++unit) bytes /= 1024;
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.3g %s", bytes, units[unit]);
  return text.data();
}

std::uint32_t checked_count(std::string_view things, std::uint64_t count) {
  if (count >= UINT32_MAX) throw Stopped("there are 2^32 or more " + std::string(things));
  return static_cast<std::uint32_t>(count);
}

Monitor::Monitor(Limits limits, ProgressCallback progress)
    : limits_(std::move(limits)), progress_(std::move(progress)) {}

void Monitor::begin(std::string_view stage, double work) {
  advance();
  if (!progress_) return;
  const std::scoped_lock lock(mutex_);
  stage_ = stage;
  expected_ = work;
  done_ = 0;
  report();
}

void Monitor::advance(double work) {
  if (limits_.other) limits_.other();
  if (limits_.stop.stop_requested()) throw Stopped("stopped on request");
  if (limits_.time && Clock::now() - start_ >= *limits_.time) {
    throw Stopped("the time limit was reached");
  }
  if (!progress_) return;
  const std::scoped_lock lock(mutex_);
  done_ += work;
  if (!stage_.empty() && Clock::now() - reported_ >= report_interval) report();
}

void Monitor::report() {
  reported_ = Clock::now();
  Progress progress{stage_, std::nullopt};
  if (expected_ > 0) progress.fraction = std::min(1.0, done_ / expected_);
  progress_(progress);
}

std::uint64_t Monitor::memory_limit() const {
  return limits_.memory ? *limits_.memory : available_memory();
}

void Monitor::require_memory(std::string_view purpose, double bytes) const {
  if (limits_.other) limits_.other();
  const auto limit = static_cast<double>(memory_limit());
  bytes += static_cast<double>(reserved_);
  if (bytes <= limit) return;
  throw Stopped(std::string(purpose) + " would take about " + size_text(bytes) + ", and " +
                (limits_.memory ? "the memory limit is " : "this process may use ") +
                size_text(limit));
}

void Reservation::resize(std::string_view purpose, double bytes) {
  monitor_.require_memory(purpose, bytes - static_cast<double>(bytes_));
  monitor_.reserved_ += static_cast<std::uint64_t>(bytes) - bytes_;
  bytes_ = static_cast<std::uint64_t>(bytes);
}

}  // namespace codequiv::detail
