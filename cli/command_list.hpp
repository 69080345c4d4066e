// The list of the commands, in the order of --help and the reference.
#pragma once

#include <vector>

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] const std::vector<Command>& commands();
/// Without those that are for mfasp's own use.
[[nodiscard]] std::vector<Command> public_commands();

}  // namespace mfasp::cli
