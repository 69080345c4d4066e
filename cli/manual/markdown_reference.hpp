// The command reference, which is docs/commands.md.
#pragma once

#include <string>

namespace mfasp::cli {

[[nodiscard]] std::string markdown_reference();

}  // namespace mfasp::cli
