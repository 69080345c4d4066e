// `mfasp info`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command info_command();

}  // namespace mfasp::cli
