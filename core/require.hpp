// A condition on the user's input. For our own invariants, see ensure.hpp.
#pragma once

#include <string>

#include "mfasp/error.hpp"

namespace mfasp {

inline void require(bool holds, const std::string& cause, const std::string& advice = {}) {
  if (!holds) throw InputError(cause, advice);
}

}  // namespace mfasp
