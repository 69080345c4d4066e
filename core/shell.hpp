// Finding programs, writing commands for a shell, and quoting what a program said.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace mfasp {

/// The path of a program on PATH.
[[nodiscard]] std::optional<std::string> find_program(const std::string& name);

/// One word for a POSIX shell.
[[nodiscard]] std::string shell_quoted(std::string_view text);
/// The command with {graph}, {solution} and the like replaced by values quoted for the shell.
[[nodiscard]] std::string fill_in(const std::string& command,
                                  const std::map<std::string, std::string>& values);
/// The last few lines of a program's output, indented, shortened and without control characters.
[[nodiscard]] std::string last_words(std::string_view text);

}  // namespace mfasp
