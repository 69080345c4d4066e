// A counterexample as files, and its replay.
#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "core/any_stabilizer.hpp"
#include "core/blocks/expand_graph.hpp"
#include "core/linux/process.hpp"
#include "core/shell.hpp"
#include "generators/construction_stream.hpp"
#include "io/cells/json.hpp"
#include "io/files.hpp"
#include "io/stored/block_file.hpp"
#include "io/stored/save_solution.hpp"
#include "mfasp/verify.hpp"
#include "reductions/validation/judge.hpp"

namespace mfasp {
namespace {

/// A program that never reaches the call may well exit with 0 or 1, so the verdicts have others.
constexpr int status_holds = 100;
constexpr int status_fails = 101;

/// Taken at the start, since the program may move before it calls us.
const std::string first_folder = [] {
  std::error_code ignored;
  return std::filesystem::current_path(ignored).string();
}();

std::string request() {
  const char* const variable = std::getenv("MFASP_REPLAY");
  return variable == nullptr ? "" : variable;
}

std::string own_command() {
  std::ifstream words("/proc/self/cmdline");
  std::string word;
  std::getline(words, word, '\0');
  // A Python interpreter finds its virtual environment by the path under which it was started.
  std::string command = shell_quoted(find_program(word).value_or(own_program()));
  while (std::getline(words, word, '\0')) command += ' ' + shell_quoted(word);
  return command;
}

/// The script for call number `call` of this process. For 0 it only says that it cannot replay.
std::string replay_script(unsigned call, const std::string& source_file, Index k) {
  const std::string give_up = " Call validate with this source yourself.' >&2\nexit 2";
  if (call == 0) return "echo 'No program file holds this claim, so none can be run." + give_up;
  return concat("# Runs the program again up to its call number ", call,
                " of validate, which tries the saved source alone.\ncd ",
                shell_quoted(first_folder), " || exit 2\nMFASP_REPLAY=\"$$ ", call, ' ', k, " \"",
                shell_quoted(std::filesystem::absolute(source_file).string()), ' ', own_command(),
                " </dev/null\ncase $? in ", status_holds, ") exit 0 ;; ", status_fails,
                ") exit 1 ;; esac\necho 'The program ended without a verdict.", give_up);
}

/// Whether such a script has started this process. Then nothing may overwrite what it is to try.
bool is_replaying() { return request().starts_with(concat(getppid(), ' ')); }

/// Nothing if it is too large, or Graphviz is missing.
std::optional<std::string> drawing_of(const Counterexample& wrong) try {
  if (const auto* graph = std::get_if<Graph>(&wrong.graph))
    return draw_svg({*graph, Names(wrong.names)}, std::get<Stabilizer>(wrong.stabilizer));
  return draw_blocks(std::get<BlockGraph>(wrong.graph), std::get<BlockStabilizer>(wrong.stabilizer),
                     wrong.names);
} catch (const InputError&) {
  return std::nullopt;
}

/// DIMACS and block form number their vertices and classes, so comments give the names.
void write_numbered(const std::string& path, const Counterexample& wrong) {
  const auto* graph = std::get_if<Graph>(&wrong.graph);
  Output output(path);
  if (graph != nullptr) GraphWriter(path, {}).write(output, stream_of(*graph), Names());
  if (graph == nullptr) write_blocks(output, std::get<BlockGraph>(wrong.graph));
  for (std::size_t at = 0; at < wrong.names.size(); ++at)
    output.write(concat(graph != nullptr ? "c vertex " : "# class ", at + 1, " is ",
                        json_quoted(wrong.names[at]), '\n'));
  output.commit();
}

}  // namespace

CounterexampleFiles save(const SomeProblem& problem, const Counterexample& wrong,
                         const std::string& folder, const std::string& command) {
  const SourceProblem kind = described(problem);
  const auto path = [&](const std::string& name) {
    return (std::filesystem::path(folder) / name).string();
  };
  CounterexampleFiles files{path("source." + kind.extension), {}, {}, std::nullopt, {}};
  if (is_replaying()) return files;
  make_directory(folder);
  // Those of an earlier counterexample would mislead.
  for (const char* name : {"graph.svg", "named-graph.graphml", "named-solution.json"})
    std::filesystem::remove(path(name));
  kind.write(files.source, wrong.source);
  files.replay = command.empty() ? replay_script(wrong.call, files.source, wrong.source.k)
                                 : concat(command, " --source ", shell_quoted(files.source),
                                          kind.takes_k ? concat(" -k ", wrong.source.k) : "",
                                          " -o ", shell_quoted(folder));
  write_file(path("replay.sh"), files.replay + '\n');
  if (!wrong.has_graph) return files;

  const auto* graph = std::get_if<Graph>(&wrong.graph);
  write_numbered(files.graph = path(graph != nullptr ? "graph.col" : "graph.blocks"), wrong);
  const bool optimal = cost_of(wrong.stabilizer) == wrong.lower_bound;
  save_solution(files.solution = path("solution.json"), wrong.stabilizer, Names(), optimal);
  if (graph != nullptr && !wrong.names.empty()) {
    write_graph(path("named-graph.graphml"), {*graph, Names(wrong.names)});
    save_solution(path("named-solution.json"), wrong.stabilizer, Names(wrong.names), optimal);
  }
  if (const auto picture = drawing_of(wrong))
    write_file(files.drawing.emplace(path("graph.svg")), *picture);
  return files;
}

std::optional<std::pair<std::string, Index>> replay_request(unsigned call) {
  // The program's own children inherit the variable, and must not answer it.
  const std::string start = concat(getppid(), ' ', call, ' ');
  if (!request().starts_with(start)) return std::nullopt;

  const std::string rest = request().substr(start.size());
  const std::size_t blank = rest.find(' ');
  return std::pair(rest.substr(blank + 1),
                   static_cast<Index>(parse_unsigned(rest.substr(0, blank)).value_or(0)));
}

void end_replay(const Validation& report) {
  const auto& wrong = report.counterexample;
  const std::string verdict = wrong ? "FAILS: " + wrong->reason : "holds: " + report.covered;
  std::printf("the reduction %s\n", verdict.c_str());
  std::fflush(nullptr);
  _exit(wrong ? status_fails : status_holds);
}

}  // namespace mfasp
