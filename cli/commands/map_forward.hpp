// `mfasp map-forward`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command map_forward_command();

}  // namespace mfasp::cli
