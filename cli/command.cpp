#include "cli/command.hpp"

#include <string>

#include "core/text.hpp"

namespace mfasp::cli {

std::string Command::usage() const {
  return concat("usage: mfasp ", name, ' ', join(usages, "\n   or: mfasp " + name + ' '));
}

}  // namespace mfasp::cli
