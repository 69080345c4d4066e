// From the words of a command to its values. It has the only calls into Boost.Program_options.
#pragma once

#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/command.hpp"

namespace mfasp::cli {

/// Throws InputError if the words do not fit the command.
[[nodiscard]] Arguments parse_arguments(const Command& command,
                                        const std::vector<std::string>& words);

}  // namespace mfasp::cli
