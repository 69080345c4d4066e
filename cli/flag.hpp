// One option of a command.
#pragma once

#include <string>
#include <vector>

namespace mfasp::cli {

struct Flag {
  std::string name;
  /// What the value is called; empty for a switch.
  std::string value;
  std::string help;
  char letter = 0;
  bool repeats = false;
  /// The values that completion offers.
  std::vector<std::string> choices{};

  /// As in "-o, --output FILE".
  [[nodiscard]] std::string synopsis() const;
};

using Flags = std::vector<Flag>;
[[nodiscard]] Flags operator+(Flags first, const Flags& second);

/// As it is typed: "-k" or "--json".
[[nodiscard]] std::string spelled(const std::string& flag);

}  // namespace mfasp::cli
