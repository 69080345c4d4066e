// `mfasp run`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command run_command();
[[nodiscard]] Command run_task_command();

}  // namespace mfasp::cli
