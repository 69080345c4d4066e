// All that the program prints goes through here, so that no text lands inside the progress line.
#pragma once

#include <string>
#include <vector>

namespace mfasp::cli {

/// To standard output. A failure to write throws InputError, here or at flush().
void print(const std::string& text);
void flush();
/// To standard error, as it is.
void print_error(const std::string& text);
/// One line each on standard error, after the program's name.
void notify(const std::string& text);
void notify(const std::vector<std::string>& texts);
/// To standard error, without a line break. Whatever is printed next erases it.
void print_transient(const std::string& text);

[[nodiscard]] double seconds_since_start();

}  // namespace mfasp::cli
