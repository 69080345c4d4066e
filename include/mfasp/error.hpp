// The two ways a call into the library fails.
#pragma once

#include <stdexcept>

namespace mfasp {

/// Bad input, a bad parameter or a stated limit. The message names the place and the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// One of the library's checks on its own work failed: a fault in mfasp or in a dependency.
class InternalError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

}  // namespace mfasp
