#pragma once

#include "tests/support/errors.hpp"
#include "tests/support/scratch.hpp"

namespace testing_support {

struct Outcome {
  int status;
  std::string out;
  std::string err;
};

/// Runs shell commands in a scratch directory, with the built tools on the path.
class ShellTest : public testing::Test {
 protected:
  Outcome run(const std::string& script) const;
  /// The standard output of a script that must succeed in silence.
  std::string output_of(const std::string& script) const;
  /// Whether the script exits with 2, prints nothing, and has `part` in its message.
  testing::AssertionResult is_refused(const std::string& script, const std::string& part) const;

  Scratch scratch;
};

}  // namespace testing_support
