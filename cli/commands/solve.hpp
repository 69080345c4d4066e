// `mfasp solve`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command solve_command();

}  // namespace mfasp::cli
