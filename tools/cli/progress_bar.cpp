#include "cli/progress_bar.hpp"

#include <unistd.h>

#include <cstdio>
#include <string>

namespace cli {
namespace {

constexpr double frame_seconds = 0.04;
constexpr std::size_t bar_width = 24;
constexpr int line_width = 60;

}  // namespace

ProgressBar::ProgressBar() : enabled_(isatty(STDERR_FILENO) != 0) {}

void ProgressBar::show(const codequiv::Progress& progress) {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  const std::scoped_lock lock(mutex_);
  if (finished_ || elapsed.count() < next_frame_) return;
  next_frame_ = elapsed.count() + frame_seconds;
  std::string bar(bar_width, ' ');
  std::string percent;
  if (progress.fraction) {
    std::fill_n(bar.begin(), static_cast<std::size_t>(*progress.fraction * bar_width), '#');
    percent = std::to_string(static_cast<int>(100 * *progress.fraction)) + "%";
  } else {
    bar[static_cast<std::size_t>(elapsed.count() * 12) % bar_width] = '#';
  }
  std::fprintf(stderr, "\r%-13s [%s] %4s %7.1f s", std::string(progress.stage).c_str(), bar.c_str(),
               percent.c_str(), elapsed.count());
  drawn_ = true;
}

void ProgressBar::finish() {
  const std::scoped_lock lock(mutex_);
  if (drawn_ && !finished_) std::fprintf(stderr, "\r%*s\r", line_width, "");
  finished_ = true;
}

}  // namespace cli
