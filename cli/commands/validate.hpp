// `mfasp validate`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command validate_command();

}  // namespace mfasp::cli
