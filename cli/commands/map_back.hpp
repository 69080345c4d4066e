// `mfasp map-back`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command map_back_command();

}  // namespace mfasp::cli
