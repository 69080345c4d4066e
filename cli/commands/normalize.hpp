// `mfasp normalize`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command normalize_command();

}  // namespace mfasp::cli
