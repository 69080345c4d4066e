#include "cli/flag.hpp"

#include <string>

#include "core/text.hpp"

namespace mfasp::cli {

std::string spelled(const std::string& flag) { return (flag.size() == 1 ? "-" : "--") + flag; }

std::string Flag::synopsis() const {
  const std::string both = letter != 0 && name.size() > 1 ? concat('-', letter, ", ") : "";
  return both + spelled(name) + (value.empty() ? "" : " " + value);
}

Flags operator+(Flags first, const Flags& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace mfasp::cli
