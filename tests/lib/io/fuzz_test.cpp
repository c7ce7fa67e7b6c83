// The fuzzers' samples: valid files to start from, and every input that once broke a parser.
#include <gtest/gtest.h>

#include "tests/fuzz/readers.hpp"
#include "tests/support/scratch.hpp"

namespace testing_support {
namespace {

TEST(Fuzz, SamplesAreReadOrRefusedWholeAndCutAnywhere) {
  for (const std::string& target : fuzz_targets()) {
    int accepted = 0;
    for (const auto& file :
         std::filesystem::directory_iterator(reference("../fuzz/samples/" + target))) {
      SCOPED_TRACE(file.path());
      const std::string bytes = contents_of(file.path());
      accepted += try_reading(target, bytes) ? 1 : 0;
      for (std::size_t size = 0; size < bytes.size(); size += 3)
        EXPECT_NO_THROW(try_reading(target, bytes.substr(0, size)));
    }
    EXPECT_GT(accepted, 0) << target;
  }
}

}  // namespace
}  // namespace testing_support
