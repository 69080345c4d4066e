#include "cli/manual/markdown_reference.hpp"

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/command_list.hpp"
#include "cli/flag.hpp"
#include "cli/flags.hpp"
#include "cli/manual/common_text.hpp"
#include "core/text.hpp"

namespace mfasp::cli {
namespace {

std::string markdown_table(const std::vector<Flag>& flags) {
  std::string rows;
  for (const Flag& flag : flags) {
    if (flag.name == "help" || flag.name == "json") continue;
    rows += concat("| `", flag.synopsis(), "` | ", replace_all(flag.help, "|", "\\|"), " |\n");
  }
  return rows.empty() ? rows : "\n| Option | Meaning |\n|---|---|\n" + rows;
}

}  // namespace

std::string markdown_reference() {
  std::string out =
      "# Command reference\n\n`mfasp manual markdown` prints this page, from the tables behind "
      "`--help` and the man page.\n\n" +
      wrapped("", conventions) +
      "\nEvery command takes `--help`, and `--json`, which prints one JSON object on one line.\n"
      "\n## Reading options\n\nThese say how to read [a graph or a set system](formats.md).\n" +
      markdown_table(input_flags());
  for (Command& command : public_commands()) {
    out += "\n## " + command.name + "\n\n";
    for (const std::string& usage : command.usages) {
      out += concat("    mfasp ", command.name, ' ', usage, '\n');
    }
    out += '\n' + wrapped("", command.description);
    if (remove_reading_flags(command)) out += "It takes the [reading options](#reading-options).\n";
    out += markdown_table(command.flags);
    out += "\nExample:\n\n";
    for (const std::string& example : command.examples) {
      out += concat("    mfasp ", command.name, ' ', example, '\n');
    }
  }
  return out;
}

}  // namespace mfasp::cli
