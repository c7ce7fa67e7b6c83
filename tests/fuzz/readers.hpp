#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace testing_support {

/// One for each parser, and "any" for the recognition of formats.
const std::vector<std::string>& fuzz_targets();

/// Reads the bytes as that kind of file. A refusal is no fault, and gives false. Anything else that
/// is thrown passes through, as std::logic_error does for a malformed matrix.
bool try_reading(const std::string& target, std::string_view bytes);

}  // namespace testing_support
