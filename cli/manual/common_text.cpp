#include "cli/manual/common_text.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/flag.hpp"
#include "cli/flags.hpp"
#include "core/text.hpp"

namespace mfasp::cli {

bool remove_reading_flags(Command& command) {
  const std::vector<std::string> shared = names_of(input_flags());
  const auto has = [&](const std::string& name) {
    return std::ranges::count(command.flags, name, &Flag::name) > 0;
  };
  if (!std::ranges::all_of(shared, has)) return false;

  std::erase_if(command.flags,
                [&](const Flag& flag) { return std::ranges::count(shared, flag.name) > 0; });
  return true;
}

std::string wrapped(const std::string& lead, const std::string& text) {
  constexpr std::size_t width = 80;
  std::string out;
  std::string line = lead;
  for (const std::string& word : split(text, ' ')) {
    if (line.size() > lead.size() && line.size() + 1 + word.size() > width) {
      out += line + '\n';
      line.assign(lead.size(), ' ');
    }
    line += (line.size() > lead.size() ? " " : "") + word;
  }
  return out + line + '\n';
}

}  // namespace mfasp::cli
