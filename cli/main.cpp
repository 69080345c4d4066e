// Finds the command, runs it, and turns what it throws into a message and an exit status.
#include <signal.h>

#include <algorithm>
#include <csignal>
#include <exception>
#include <new>
#include <string>
#include <system_error>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/command_list.hpp"
#include "cli/console.hpp"
#include "cli/manual/help.hpp"
#include "cli/parse_arguments.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "core/version.hpp"
#include "mfasp/error.hpp"

namespace mfasp::cli {
namespace {

std::string version_text() {
  return concat("mfasp ", program_version(), '\n',
                has_cadical() ? "" : "built without CaDiCaL, so without the core-guided search\n");
}

Status dispatch(std::vector<std::string> words) {
  if (words.empty()) throw InputError("a command is missing\n\n" + std::string(trim(overview())));
  if (words[0] == "help" && words.size() > 1) words = {words[1], "--help"};
  const std::string name = words[0];
  if (name == "--help" || name == "-h" || name == "help" || name == "--version") {
    print(name == "--version" ? version_text() : overview());
    return done;
  }
  const auto command = std::ranges::find(commands(), name, &Command::name);
  if (command == commands().end()) {
    std::vector<std::string> known = names_of(commands());
    known.insert(known.end(), {"--help", "--version"});
    const std::string hint = suggestion(name, known);
    throw InputError("unknown command " + in_quotes(name),
                     hint.empty() ? "see 'mfasp --help'" : hint);
  }
  Arguments arguments = parse_arguments(*command, {words.begin() + 1, words.end()});
  arguments.typed = "mfasp";
  for (const std::string& word : words) arguments.typed += ' ' + shell_quoted(word);
  if (!arguments.has("help")) return command->run(arguments);
  print(help(*command));
  return done;
}

}  // namespace
}  // namespace mfasp::cli

int main(int argc, char** argv) {
  using namespace mfasp::cli;
  // A closed pipe or a file size limit becomes a write error, after which files are cleaned up.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    const Status status = dispatch({argv + 1, argv + argc});
    flush();
    return status;
  } catch (const mfasp::InputError& error) {
    notify(error.what());
    return bad_input;
  } catch (const std::bad_alloc&) {
    notify("out of memory: this input needs more than the system allows");
    return bad_input;
  } catch (const std::system_error& error) {
    notify(error.what());
    return bad_input;
  } catch (const std::exception& error) {
    notify(std::string("internal error: ") + error.what());
    return internal_error;
  }
}
