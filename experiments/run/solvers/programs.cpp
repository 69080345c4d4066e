#include "experiments/run/solvers/programs.hpp"

#include <cstddef>
#include <filesystem>
#include <optional>
#include <set>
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

struct ShellWord {
  /// Without its quotes.
  std::string text;
  /// Whether it is the first of the line, or follows an operator such as && or |.
  bool starts_command = false;
};

/// Operators part words too.
std::vector<ShellWord> shell_words(const std::string& command) {
  constexpr std::string_view between_words = " \t\n;&|()<>=";
  constexpr std::string_view between_commands = "\n;&|(";
  std::vector<ShellWord> words{{"", true}};
  char open_quote = 0;
  for (const char c : command) {
    if (open_quote == 0 && (c == '"' || c == '\'')) {
      open_quote = c;
    } else if (open_quote == c) {
      open_quote = 0;
    } else if (open_quote == 0 && between_words.find(c) != std::string_view::npos) {
      words.push_back({"", between_commands.find(c) != std::string_view::npos});
    } else {
      words.back().text += c;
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

/// Whether the program's job is to start another, which a later word names.
bool is_wrapper(const std::string& path) {
  return among(fs::path(path).filename().string(),
               {"env", "nice", "numactl", "stdbuf", "taskset", "time", "timeout"});
}

}  // namespace

std::optional<InputError> missing_program(const Solver& solver) {
  const std::string command(trim(solver.command));
  const std::string first = shell_words(command)[0].text;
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
  for (const ShellWord& word : shell_words(solver.command)) {
    if (const std::optional<std::string> path = file_named(word.text)) all += sha256_of_file(*path);
  }
  return sha256(all);
}

std::string program_checksum(const Solver& solver) {
  constexpr std::size_t digits = 12;

  std::set<std::string> hashes;
  bool awaits_program = false;
  for (const auto& [word, starts_command] : shell_words(solver.command)) {
    awaits_program = awaits_program || starts_command;
    // An argument such as "size" may be the name of some program by chance.
    const bool is_meant = awaits_program || is_script(word) || word.find('/') != std::string::npos;
    const std::optional<std::string> path = is_meant ? file_named(word) : std::nullopt;
    if (!path || is_wrapper(*path)) continue;
    hashes.insert(sha256_of_file(*path));
    awaits_program = false;
  }
  if (hashes.empty()) return {};

  const std::string all = join({hashes.begin(), hashes.end()}, "");
  return "sha256:" + (hashes.size() == 1 ? all : sha256(all)).substr(0, digits);
}

}  // namespace mfasp
