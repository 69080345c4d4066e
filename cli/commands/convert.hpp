// `mfasp convert`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command convert_command();

}  // namespace mfasp::cli
