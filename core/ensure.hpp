// Assertions. A broken invariant throws InternalError, so that it never ends as an answer.
#pragma once

#include <string>

#include "mfasp/error.hpp"

namespace mfasp {

[[noreturn, gnu::noinline]] inline void broken(const char* invariant) {
  throw InternalError(std::string("broken invariant: ") + invariant);
}

/// An invariant of our own. It is checked in every build, since a wrong answer is the worst fault.
inline void ensure(bool holds, const char* invariant) {
  if (!holds) broken(invariant);
}

/// Whether invariants are also checked where that would slow a search down. The sanitized builds
/// do so. Write `if constexpr (slow_checks) ensure(...)`.
#ifdef MFASP_SLOW_CHECKS
inline constexpr bool slow_checks = true;
#else
inline constexpr bool slow_checks = false;
#endif

}  // namespace mfasp
