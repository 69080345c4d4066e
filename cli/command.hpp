// Commands as tables. Parsing, --help, the man page, the reference and completion all read them.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/flag.hpp"

namespace mfasp::cli {

enum Status { done = 0, check_failed = 1, bad_input = 2, internal_error = 3 };

struct Command {
  struct Range {
    std::size_t least, most;
  };

  std::string name;
  /// One for each form, without "mfasp NAME".
  std::vector<std::string> usages;
  std::string summary;
  std::string description;
  std::vector<std::string> examples;
  Range operands;
  Flags flags;
  Status (*run)(const Arguments&) = nullptr;
  /// The values that completion offers for the first operand.
  std::vector<std::string> modes{};
  /// Whether it is for mfasp's own use and left out of the list of commands.
  bool hidden = false;

  [[nodiscard]] std::string usage() const;
};

}  // namespace mfasp::cli
