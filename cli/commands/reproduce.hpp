// `mfasp reproduce`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command reproduce_command();

}  // namespace mfasp::cli
