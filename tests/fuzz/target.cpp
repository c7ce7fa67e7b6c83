// libFuzzer's entry. The variable FUZZ_TARGET names the parser.
#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/readers.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("FUZZ_TARGET");
  testing_support::try_reading(target != nullptr ? target : "any",
                               {reinterpret_cast<const char*>(data), size});
  return 0;
}
