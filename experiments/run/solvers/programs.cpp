#include "experiments/run/solvers/programs.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/run/solvers/ready.hpp"
#include "experiments/run/solvers/solver.hpp"
#include "experiments/sha256.hpp"
#include "io/bytes/extension.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// Without their quotes. Operators part words too.
std::vector<std::string> shell_words(const std::string& command) {
  constexpr std::string_view between_words = " \t\n;&|()<>=";
  std::vector<std::string> words(1);
  char open_quote = 0;
  for (const char c : command) {
    if (open_quote == 0 && (c == '"' || c == '\'')) {
      open_quote = c;
    } else if (open_quote == c) {
      open_quote = 0;
    } else if (open_quote == 0 && between_words.find(c) != std::string_view::npos) {
      words.emplace_back();
    } else {
      words.back() += c;
    }
  }
  return words;
}

bool is_script(const std::string& word) {
  return among(extension_of(word),
               {"py", "sh", "bash", "pl", "rb", "jl", "js", "jar", "r", "m", "lua", "awk"});
}

/// The path of the script or the program that a word names, if it names one.
std::optional<std::string> file_named(const std::string& word) {
  std::error_code ignored;
  const bool is_script_here = is_script(word) && fs::exists(word, ignored);
  const std::string path = is_script_here ? word : find_program(word).value_or("");
  if (!fs::is_regular_file(path, ignored)) return std::nullopt;
  return path;
}

}  // namespace

std::optional<InputError> missing_program(const Solver& solver) {
  const std::string command(trim(solver.command));
  const std::string first = shell_words(command)[0];
  const bool is_assignment = command.starts_with(first + '=');
  const bool is_expanded = first.find_first_of("$`{~*?[\\#") != std::string::npos;
  if (first.empty() || is_assignment || is_expanded) return std::nullopt;

  const Finished lookup = run_program({"/bin/sh", "-c", "command -v -- " + shell_quoted(first)});
  if (lookup.status == 0) return std::nullopt;

  const std::optional<std::string> install = how_to_install(first);
  return InputError(concat("solver ", in_quotes(solver.name), " needs the program ",
                           in_quotes(first), ", which is not found"),
                    install ? "to install it, run " + *install : "install it, or give its path");
}

std::string fingerprint(const Solver& solver) {
  std::string all = solver.command;
  for (const std::string& word : shell_words(solver.command)) {
    if (const std::optional<std::string> path = file_named(word)) all += sha256_of_file(*path);
  }
  return sha256(all);
}

}  // namespace mfasp
