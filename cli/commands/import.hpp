// `mfasp import`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command import_command();

}  // namespace mfasp::cli
