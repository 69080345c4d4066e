#include "core/shell.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <iterator>
#include <map>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "core/text.hpp"

namespace mfasp {

std::optional<std::string> find_program(const std::string& name) {
  if (name.find('/') != std::string::npos) {
    return access(name.c_str(), X_OK) == 0 ? std::optional(name) : std::nullopt;
  }
  const char* const path = std::getenv("PATH");
  for (const std::string& folder : split(path == nullptr ? "/usr/bin:/bin" : path, ':')) {
    std::string candidate = (folder.empty() ? "." : folder) + '/' + name;
    std::error_code ignored;
    if (access(candidate.c_str(), X_OK) == 0 &&
        std::filesystem::is_regular_file(candidate, ignored)) {
      return candidate;
    }
  }
  return std::nullopt;
}

std::string shell_quoted(std::string_view text) {
  const auto plain = [](char c) {
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
           std::string_view("_-./").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, plain)) return std::string(text);
  return "'" + replace_all(text, "'", "'\\''") + "'";
}

std::string fill_in(const std::string& command, const std::map<std::string, std::string>& values) {
  std::string filled;
  std::string quote;
  for (std::size_t at = 0; at < command.size(); ++at) {
    const char c = command[at];
    const std::string name = c == '{' ? command.substr(at + 1, command.find('}', at) - at - 1) : "";
    if (values.contains(name)) {
      // Quotes that the user has opened are closed around the value.
      filled += concat(quote, shell_quoted(values.at(name)), quote);
      at += name.size() + 1;
      continue;
    }
    filled += c;
    if (c == '\\' && quote != "'" && at + 1 < command.size()) {
      filled += command[++at];
    } else if ((c == '"' || c == '\'') && (quote.empty() || quote[0] == c)) {
      quote.assign(quote.empty() ? 1 : 0, c);
    }
  }
  return filled;
}

std::string last_words(std::string_view text) {
  constexpr std::size_t most_bytes = 1000;
  constexpr std::ptrdiff_t most_lines = 8;
  text = trim(text);
  text.remove_prefix(text.size() - std::min(text.size(), most_bytes));
  while (!text.empty() && (text.front() & 0xC0) == 0x80) text.remove_prefix(1);
  if (text.empty()) return {};
  std::vector<std::string> lines = split(text, '\n');
  lines.erase(lines.begin(), lines.end() - std::min(std::ssize(lines), most_lines));
  for (std::string& line : lines) {
    std::ranges::replace_if(line, is_control, ' ');
    line.insert(0, "  ");
  }
  return join(lines, "\n");
}

}  // namespace mfasp
