#include "tests/support/shell.hpp"

#include <sys/wait.h>

#include <cstdlib>

namespace testing_support {

Outcome ShellTest::run(const std::string& script) const {
  const Scratch logs;
  logs.write("script",
             "PATH='" CODEQUIV_TOOLS "':$PATH\ncd '" + scratch.root().string() + "'\n" + script);
  const std::string command =
      "cd '" + logs.root().string() + "' && sh -e script </dev/null >out 2>err";
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contents_of(logs / "out"),
          contents_of(logs / "err")};
}

std::string ShellTest::output_of(const std::string& script) const {
  const Outcome outcome = run(script);
  EXPECT_EQ(outcome.status, 0) << script;
  EXPECT_EQ(outcome.err, "") << script;
  return outcome.out;
}

testing::AssertionResult ShellTest::is_refused(const std::string& script,
                                               const std::string& part) const {
  const Outcome outcome = run(script);
  if (outcome.status == 2 && outcome.out.empty()) return contains(outcome.err, part);
  return testing::AssertionFailure()
         << script << " exited " << outcome.status << ": " << outcome.out << outcome.err;
}

}  // namespace testing_support
