#include "cli/commands/manual.hpp"

#include <array>
#include <string>
#include <string_view>

#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/flags.hpp"
#include "cli/manual/bash_completion.hpp"
#include "cli/manual/man_page.hpp"
#include "cli/manual/markdown_reference.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"

namespace mfasp::cli {
namespace {

struct Manual {
  std::string_view name;
  std::string (*text)();
};

constexpr std::array<Manual, 3> manuals{
    {{"man", man_page}, {"markdown", markdown_reference}, {"bash", bash_completion}}};

Status run(const Arguments& arguments) {
  const Manual& manual = manuals[choose("form", arguments.operands[0], names_of(manuals))];
  write_file(arguments.text("output", "-"), manual.text());
  return done;
}

}  // namespace

Command manual_command() {
  return {
      "manual",
      {"man|markdown|bash [-o FILE]"},
      "print the man page, the command reference or bash completion",
      "Prints the man page, the command reference in Markdown, or a completion script for bash. "
      "Installing mfasp installs all three.",
      {"bash -o mfasp.bash"},
      {1, 1},
      {output_flag("FILE", "write here instead of standard output")},
      run,
      names_of(manuals)};
}

}  // namespace mfasp::cli
