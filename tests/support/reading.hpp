#pragma once

#include <codequiv/codequiv.hpp>

#include "tests/support/errors.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/scratch.hpp"

namespace testing_support {

/// A file's content, and what its message says after the file's name.
using Faults = std::vector<std::pair<std::string, std::string>>;

/// Reads matrices from files that it writes.
class Reading : public testing::Test {
 protected:
  using Matrices = std::vector<codequiv::Matrix>;

  codequiv::Presentation read(const std::string& text, const codequiv::ReadOptions& options = {},
                              const std::string& name = "a.txt") const {
    return read_presentation(scratch.write(name, text), options);
  }

  Matrices read_all(const std::string& text, const codequiv::ReadOptions& options = {}) const {
    Matrices all;
    codequiv::CodeReader reader(scratch.write("a.txt", text), options);
    while (const auto record = reader.next())
      all.push_back(std::get<codequiv::Presentation>(record->rows).matrix);
    return all;
  }

  void expect_all(const std::vector<std::string>& texts, const Matrices& expected,
                  const codequiv::ReadOptions& options = {}) const {
    for (const std::string& text : texts) {
      try {
        EXPECT_EQ(read_all(text, options), expected) << text;
      } catch (const codequiv::FileError& fault) {
        ADD_FAILURE() << fault.what() << "\n" << text;
      }
    }
  }

  void expect_faults(const std::string& name, const Faults& faults,
                     const codequiv::ReadOptions& options = {}) const {
    for (const auto& fault : faults)
      EXPECT_TRUE(fails_with<codequiv::FileError>([&] { read(fault.first, options, name); },
                                                  name + fault.second));
  }

  Scratch scratch;
};

}  // namespace testing_support
