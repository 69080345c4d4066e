// What --help prints.
#pragma once

#include <string>

#include "cli/command.hpp"

namespace mfasp::cli {

/// For the program as a whole.
[[nodiscard]] std::string overview();
[[nodiscard]] std::string help(const Command& command);

}  // namespace mfasp::cli
