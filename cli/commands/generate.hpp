// `mfasp generate`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command generate_command();

}  // namespace mfasp::cli
