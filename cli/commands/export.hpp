// `mfasp export`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command export_command();

}  // namespace mfasp::cli
