#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>

namespace testing_support {

inline testing::AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "\"" << text << "\" does not contain \"" << part << "\"";
}

/// Whether the call throws an Error whose message holds `part`.
template <class Error>
testing::AssertionResult fails_with(const std::function<void()>& call, const std::string& part) {
  try {
    call();
  } catch (const Error& error) {
    return contains(error.what(), part);
  }
  return testing::AssertionFailure() << "nothing was thrown, and \"" << part << "\" was expected";
}

}  // namespace testing_support
