// `mfasp worst`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command worst_command();

}  // namespace mfasp::cli
