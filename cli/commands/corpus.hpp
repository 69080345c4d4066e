// `mfasp corpus`.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] Command corpus_command();

}  // namespace mfasp::cli
