#include "reductions/validation/worst/solver_command.hpp"

#include <cstddef>
#include <filesystem>
#include <fstream>
#include <ios>
#include <iterator>
#include <optional>
#include <string>
#include <system_error>
#include <utility>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/stop.hpp"
#include "core/temporary_folder.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/worst.hpp"

namespace mfasp {
namespace {

/// For what it prints, and for its solution.
constexpr std::size_t most_bytes = 20'000'000;
/// As under `run`, a program that was told its limit has this long to write its answer.
constexpr double grace_seconds = 2;
/// The shell's statuses for a program that it may not run, and for one that it does not find.
constexpr int cannot_run = 126;
constexpr int not_found = 127;

bool is_too_large(const std::string& path) {
  std::error_code absent;
  const auto bytes = std::filesystem::file_size(path, absent);
  return !absent && bytes > most_bytes;
}

/// Nothing if it has answered.
std::optional<std::string> failure_of(const Finished& run, const std::string& solution) {
  if (run.stopped || is_too_large(solution)) return "ran past --case-limit or wrote over 20 MB";
  if (run.status != 0) return concat("exited with status ", run.status);
  if (!std::filesystem::is_regular_file(solution)) return "wrote nothing to {solution}";
  return std::nullopt;
}

std::string last_words_of(const Finished& run) {
  const std::string words = last_words(trim(run.error).empty() ? run.out : run.error);
  return words.empty() ? "" : ". Its last words:\n" + words;
}

class CommandRunner {
 public:
  explicit CommandRunner(SolverCommand command) : command_(std::move(command)) {}

  std::optional<AlgorithmAnswer> operator()(const Graph& graph) {
    const TemporaryFolder folder;
    const std::string graph_path = folder.path() + "/graph.col";
    const std::string solution = folder.path() + "/solution.json";
    write_graph(graph_path, {graph});

    const std::string line = fill_in(command_.text, {{"graph", graph_path},
                                                     {"solution", solution},
                                                     {"time_limit", fixed(command_.seconds, 3)},
                                                     {"seed", concat(command_.seed)}});
    const Finished run = run_contained(
        {"/bin/sh", "-c", line}, Stop(command_.seconds + grace_seconds, command_.interrupt),
        [&](std::size_t printed) { return printed > most_bytes || is_too_large(solution); });
    if (run.status == cannot_run || run.status == not_found) {
      throw InputError("the --solver program cannot be started" + last_words_of(run));
    }

    if (const auto failure = failure_of(run, solution)) {
      tell_once(concat("on a graph of ", counted(graph.vertex_count(), "vertex", "vertices"),
                       " the --solver program ", *failure,
                       ", so that graph is skipped (said only "
                       "once)",
                       last_words_of(run)));
      return std::nullopt;
    }

    std::ifstream file(solution, std::ios::binary);
    return SolutionText{.json = {std::istreambuf_iterator(file), {}},
                        .tolerance = command_.tolerance};
  }

 private:
  void tell_once(const std::string& text) {
    if (Stop({}, command_.interrupt).requested()) return;
    if (!std::exchange(has_told_, true)) command_.notice(text);
  }

  SolverCommand command_;
  bool has_told_ = false;
};

}  // namespace

GraphAlgorithm by_command(const SolverCommand& command) {
  for (const char* needed : {"{graph}", "{solution}"}) {
    if (command.text.find(needed) == std::string::npos) {
      throw InputError(concat("--solver needs ", needed, " in its command"),
                       "it reads the file {graph}, and writes the file {solution}");
    }
  }
  return CommandRunner(command);
}

}  // namespace mfasp
