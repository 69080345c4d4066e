// `mfasp roundtrip`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command roundtrip_command();

}  // namespace mfasp::cli
