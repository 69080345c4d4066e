// The script with which bash completes commands and options.
#pragma once

#include <string>

namespace mfasp::cli {

[[nodiscard]] std::string bash_completion();

}  // namespace mfasp::cli
