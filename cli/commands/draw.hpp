// `mfasp draw`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command draw_command();

}  // namespace mfasp::cli
