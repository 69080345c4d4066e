// The command tables, rendered for each kind of reader.
#pragma once

#include "cli/command.hpp"

namespace mfasp::cli {

[[nodiscard]] std::string overview();
[[nodiscard]] std::string help(const Command& command);
[[nodiscard]] std::string man_page();
[[nodiscard]] std::string markdown_reference();
[[nodiscard]] std::string bash_completion();

/// The text in lines of at most 80 columns. The first starts with `lead`, the others below its end.
[[nodiscard]] std::string wrapped(const std::string& lead, const std::string& text);

}  // namespace mfasp::cli
