// `mfasp reduce`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command reduce_command();

}  // namespace mfasp::cli
