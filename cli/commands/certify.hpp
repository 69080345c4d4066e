// `mfasp certify`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command certify_command();

}  // namespace mfasp::cli
