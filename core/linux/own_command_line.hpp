// How this process was started.
#pragma once

#include <string>
#include <vector>

namespace mfasp {

/// The name under which the program was started, and then its arguments. A library cannot get them
/// from main().
[[nodiscard]] std::vector<std::string> own_command_line();

}  // namespace mfasp
