#include "cli/manual/help.hpp"

#include <string>

#include "cli/answer.hpp"
#include "cli/command.hpp"
#include "cli/command_list.hpp"
#include "cli/flag.hpp"
#include "cli/manual/common_text.hpp"
#include "core/text.hpp"

namespace mfasp::cli {

std::string overview() {
  std::string out = "usage: mfasp COMMAND [ARGUMENTS]\n\n" + wrapped("", purpose) + "\nCommands:\n";
  for (const Command& command : public_commands()) {
    out += wrapped("  " + row(command.name + ' ', "", 13), command.summary);
  }
  return out + '\n' + wrapped("", conventions) +
         "\n'mfasp COMMAND --help' has options and an example; 'mfasp --version' the version.\n";
}

std::string help(const Command& command) {
  std::string out = command.usage() + "\n\n" + wrapped("", command.description) + "\nOptions:\n";
  for (const Flag& flag : command.flags) {
    out += wrapped("  " + row(flag.synopsis() + ' ', "", 24), flag.help);
  }
  out += "\nExample:\n";
  for (const std::string& example : command.examples) {
    out += concat("  mfasp ", command.name, ' ', example, '\n');
  }
  return out;
}

}  // namespace mfasp::cli
