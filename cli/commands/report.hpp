// `mfasp report`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command report_command();

}  // namespace mfasp::cli
