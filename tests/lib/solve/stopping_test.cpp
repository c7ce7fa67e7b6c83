// Stops the solver wherever a budget can run out. A child process takes each stop, so that one run
// serves them all.
#include <execinfo.h>
#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <map>

#include "lib/solve/policies/form_3.hpp"
#include "lib/solve/solver.hpp"
#include "tests/support/coloured.hpp"
#include "tests/support/subjects.hpp"

namespace codequiv::detail {
namespace {

using namespace testing_support;

/// Whether the account claims no weight beyond the length.
bool is_sane(const std::string& account, std::size_t length) {
  for (std::size_t at = 0; (at = account.find("up to ", at)) != std::string::npos;) {
    at = account.find_first_of("0123456789", at);
    if (std::stod(account.substr(at)) > static_cast<double>(length) + 1) return false;
  }
  return account.starts_with("planted");
}

/// A *point* is a check of the budget with the calls that led to it. Each is stopped at when it is
/// first met, and again when it has been met 4, 16, ... times.
class Stopper {
 public:
  template <class Run>
  void stop_everywhere(const Field& field, std::size_t length, Run run) {
    Monitor monitor({.other = [this] { check(); }}, {});
    monitor.set_log([](std::string_view /*lines*/) {});
    try {
      run(Context(field, Backend::automatic, 1, monitor));
    } catch (const Stopped& stop) {
      if (is_child_) _exit(is_sane(stop.what(), length) ? 0 : 1);
      throw;
    }
    if (is_child_) _exit(2);
  }

  std::size_t stops() const { return stops_; }

 private:
  void check() {
    std::vector<void*> calls(9);
    backtrace(calls.data(), static_cast<int>(calls.size()));
    const std::uint64_t visits = ++visits_[calls];
    if (!is_child_ && (!std::has_single_bit(visits) || std::countr_zero(visits) % 2 != 0)) return;
    const pid_t child = is_child_ ? 0 : fork();
    is_child_ = child == 0;
    if (is_child_) throw Stopped("planted");
    int status = -1;
    waitpid(child, &status, 0);
    EXPECT_EQ(status, 0) << "at stop " << stops_;
    ++stops_;
  }

  std::map<std::vector<void*>, std::uint64_t> visits_;
  std::size_t stops_ = 0;
  bool is_child_ = false;
};

TEST(Stopping, EveryMethodGivesASaneAccountAtEveryPoint) {
  Stopper stopper;
  for (const Subject& subject : method_subjects()) {
    if (subject.name.starts_with("reed-muller-") && subject.name != "reed-muller-2-9") continue;
    SCOPED_TRACE(subject.name);
    Monitor unlimited;
    const Field field = field_of(subject);
    const Context plain(field, Backend::automatic, 1, unlimited);
    const ColouredCodes a = coloured(plain, subject);
    const ColouredCodes b = coloured(plain, subject.disguised(1));
    stopper.stop_everywhere(field, 2 * a.length(), [&](const Context& context) {
      Solver().canonical(context, a, form_3::policies());
      Solver().decide(context, a, b);
      Solver().group(context, b);
    });
  }
  EXPECT_GT(stopper.stops(), 200U);
}

}  // namespace
}  // namespace codequiv::detail
