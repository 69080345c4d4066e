// What --help, the man page and the command reference all say.
#pragma once

#include <string>

#include "cli/command.hpp"

namespace mfasp::cli {

inline constexpr const char* purpose =
    "A graph is stable if a maximum matching is worth as much as a minimum fractional vertex "
    "cover. A stabilizer adds subsidies to the edge weights to make it so. mfasp finds the "
    "cheapest stabilizer, and builds and checks the reductions that show this problem to be hard.";

inline constexpr const char* conventions =
    "A file named - is standard input or output. Input formats are detected, and the output format "
    "follows the extension. Output files appear whole or not at all. Exit status: 0 done; 1 a "
    "check failed; 2 bad usage, bad input or a limit exceeded; 3 internal error.";

/// Takes the options that all readers of graphs and set systems share out of the command's, since
/// the manuals list them once. Returns whether the command had them.
bool remove_reading_flags(Command& command);

/// The text in lines of at most 80 columns. The first starts with `lead`, the others below its end.
[[nodiscard]] std::string wrapped(const std::string& lead, const std::string& text);

}  // namespace mfasp::cli
