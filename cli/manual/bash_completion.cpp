#include "cli/manual/bash_completion.hpp"

#include <string>

#include "cli/command.hpp"
#include "cli/command_list.hpp"
#include "cli/flag.hpp"
#include "core/text.hpp"

namespace mfasp::cli {

std::string bash_completion() {
  std::string values;
  std::string flags;
  for (const Command& command : public_commands()) {
    std::string spellings;
    for (const Flag& flag : command.flags) {
      spellings += (flag.name.size() == 1 ? " -" : " --") + flag.name;
      if (flag.choices.empty()) continue;
      values += concat("    '", command.name, " --", flag.name, "') words='",
                       join(flag.choices, " "), "' ;;\n");
    }
    flags += concat("    ", command.name, ") words='", trim(spellings), "' ;;\n");
    if (!command.modes.empty()) {
      values += concat("    '", command.name, ' ', command.name, "') words='",
                       join(command.modes, " "), "' ;;\n");
    }
  }
  return concat(
      "# Bash completion for mfasp.\n_mfasp() {\n  local current=${COMP_WORDS[COMP_CWORD]} words=\n"
      "  ((COMP_CWORD == 1)) && words='",
      join(names_of(public_commands()), " "),
      "'\n"
      "  case \"${COMP_WORDS[1]} ${COMP_WORDS[COMP_CWORD - 1]}\" in\n",
      values, "  esac\n  [[ $current == -* ]] && case ${COMP_WORDS[1]} in\n", flags,
      "  esac\n  mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\")\n}\n"
      "complete -o default -F _mfasp mfasp\n");
}

}  // namespace mfasp::cli
