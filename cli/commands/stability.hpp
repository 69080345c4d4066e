// `mfasp stability`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command stability_command();

}  // namespace mfasp::cli
