// `mfasp manual`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command manual_command();

}  // namespace mfasp::cli
