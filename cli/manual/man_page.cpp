#include "cli/manual/man_page.hpp"

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/command_list.hpp"
#include "cli/flag.hpp"
#include "cli/flags.hpp"
#include "cli/manual/common_text.hpp"
#include "core/text.hpp"
#include "core/version.hpp"

namespace mfasp::cli {
namespace {

std::string roff(const std::string& text) {
  return "\\&" +
         replace_all(replace_all(replace_all(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq") + '\n';
}

}  // namespace

std::string man_page() {
  std::string out = concat(".TH MFASP 1 \"\" \"mfasp ", program_version(),
                           "\"\n.SH NAME\nmfasp \\- additive stabilizers of graphs\n.SH SYNOPSIS\n"
                           ".B mfasp\nCOMMAND [ARGUMENTS]\n.SH DESCRIPTION\n",
                           roff(purpose), ".PP\n", roff(conventions), ".SH READING OPTIONS\n");
  const auto add = [&](const std::vector<Flag>& flags) {
    for (const Flag& flag : flags) out += ".TP\n.B\n" + roff(flag.synopsis()) + roff(flag.help);
  };
  add(input_flags());
  out += ".SH COMMANDS\n";
  for (Command& command : public_commands()) {
    out += ".SS " + command.name + '\n';
    for (const std::string& usage : command.usages) {
      out += ".B\n" + roff(concat("mfasp ", command.name, ' ', usage)) + ".br\n";
    }
    out += ".sp\n" + roff(command.description);
    if (remove_reading_flags(command)) out += roff("It takes the reading options.");
    add(command.flags);
    out += ".PP\nExample:\n.nf\n";
    for (const std::string& example : command.examples) {
      out += roff(concat("mfasp ", command.name, ' ', example));
    }
    out += ".fi\n";
  }
  return out +
         ".SH SEE ALSO\nChandrasekaran et al., Additive Stabilizers for Unstable Graphs, "
         "arXiv:1608.06797.\n";
}

}  // namespace mfasp::cli
