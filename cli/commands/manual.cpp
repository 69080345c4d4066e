#include "cli/manual.hpp"

#include "cli/commands/commands.hpp"
#include "cli/flags.hpp"
#include "io/bytes/output.hpp"

namespace mfasp::cli {
namespace {

const std::vector<std::string> forms{"man", "markdown", "bash"};

Status run(const Arguments& arguments) {
  const std::size_t form = choose("form", arguments.operands[0], forms);
  write_file(arguments.text("output", "-"), form == 0   ? man_page()
                                            : form == 1 ? markdown_reference()
                                                        : bash_completion());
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
      1,
      1,
      {output_flag("FILE", "write here instead of standard output")},
      run,
      forms};
}

}  // namespace mfasp::cli
