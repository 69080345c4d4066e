// What the tests share that needs nothing but core/.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <functional>
#include <string>

#include "core/version.hpp"  // IWYU pragma: keep, for SKIP_WITHOUT_CADICAL
#include "mfasp/error.hpp"

namespace mfasp {

/// The message of the error of this kind that `work` throws, or "no error".
template <typename Error = InputError>
std::string error_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

inline testing::AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << '"' << part << "\" is not in: " << text.substr(0, 2000);
}

/// How many cases a long property test tries: MFASP_CASES, if that is set.
inline int case_count(int usual) {
  const char* const asked = std::getenv("MFASP_CASES");
  return asked == nullptr ? usual : std::stoi(asked);
}

}  // namespace mfasp

#define SKIP_WITHOUT_CADICAL() \
  if (!has_cadical()) GTEST_SKIP() << "this build has no CaDiCaL"
