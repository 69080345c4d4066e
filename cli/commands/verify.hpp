// `mfasp verify`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command verify_command();

}  // namespace mfasp::cli
