#include "cli/supervisor.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <future>

#include "cli/progress_bar.hpp"

namespace cli {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr auto poll_interval = 10ms;
constexpr auto grace = 500ms;  // for a stopped job to unwind

std::atomic<bool> interrupted = false;

/// A second signal has its usual effect.
void on_signal(int number) {
  interrupted = true;
  std::signal(number, SIG_DFL);
}

void catch_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(number, on_signal) == SIG_IGN) std::signal(number, SIG_IGN);  // as under nohup
  }
  std::signal(SIGXFSZ, SIG_IGN);  // a file-size limit is then a write error, which cleans up
}

Report run_to_report(const Command& command, Job& job) {
  try {
    return command.run(job);
  } catch (const codequiv::Stopped& stop) {
    return verdict_report(Status::undecided, "none", stop.what());
  } catch (const std::bad_alloc&) {
    return verdict_report(Status::undecided, "none", "memory ran out");
  }
}

/// Waits for the job to end, or else for a reason to stop it.
std::optional<std::string> wait_for(const std::future<Report>& report,
                                    std::optional<double> timeout) {
  const auto start = Clock::now();
  while (report.wait_for(poll_interval) != std::future_status::ready) {
    if (interrupted) return "interrupted";
    if (timeout && Clock::now() - start >= std::chrono::duration<double>(*timeout))
      return "the time limit was reached";
  }
  return std::nullopt;
}

}  // namespace

int supervise(const Command& command, Job& job, const std::function<int(const Report&)>& deliver) {
  const auto timeout = job.arguments.seconds("--timeout");
  std::stop_source stop;
  ProgressBar bar;
  job.options.stop = stop.get_token();
  // Each call also has the whole limit, so that one too short for the polling is still kept.
  if (timeout) job.options.time_limit = std::chrono::duration<double>(*timeout);
  if (bar.enabled()) job.options.progress = [&bar](const auto& progress) { bar.show(progress); };
  if (isatty(STDOUT_FILENO) != 0) job.before_printing = [&bar] { bar.finish(); };
  catch_signals();

  auto running = std::async(std::launch::async, run_to_report, std::cref(command), std::ref(job));
  const auto reason = wait_for(running, timeout);
  bar.finish();
  if (!reason) return deliver(running.get());

  stop.request_stop();
  const Report stopped = verdict_report(Status::undecided, "none", *reason);
  if (running.wait_for(grace) != std::future_status::ready && !job.writing)
    std::_Exit(deliver(stopped));
  const Report report = running.get();
  if (report.status != Status::undecided) return deliver(report);
  // The job knows what it had tried, but not why it was stopped.
  const std::string tried =
      report.reason.substr(std::min(report.reason.find(';'), report.reason.size()));
  return deliver(verdict_report(Status::undecided, "none", *reason + tried));
}

}  // namespace cli
