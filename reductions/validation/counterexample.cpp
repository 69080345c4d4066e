#include "reductions/validation/counterexample.hpp"

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <variant>

#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/shell.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/any_graph_writer.hpp"
#include "io/graphs/graph_writer.hpp"
#include "io/stored/save_solution.hpp"
#include "io/text/json.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/validate.hpp"
#include "mfasp/verify.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/list.hpp"
#include "reductions/validation/replay.hpp"

namespace mfasp {
namespace {

using Path = std::filesystem::path;

// Not every counterexample has these files.
constexpr const char* drawing_file = "graph.svg";
constexpr const char* named_graph_file = "named-graph.graphml";
constexpr const char* named_solution_file = "named-solution.json";

/// Nothing if it is too large, or Graphviz is missing.
std::optional<std::string> drawing_of(const Counterexample& wrong) {
  try {
    if (const auto* graph = std::get_if<Graph>(&wrong.graph)) {
      return draw_svg({*graph, Names(wrong.names)}, std::get<Stabilizer>(wrong.stabilizer));
    }
    return draw_blocks(std::get<BlockGraph>(wrong.graph),
                       std::get<BlockStabilizer>(wrong.stabilizer), wrong.names);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// DIMACS and block form number their vertices and classes, so comments give the names. Returns the
/// file's path.
std::string write_numbered_graph(const Path& folder, const Counterexample& wrong) {
  const AnyGraph graph(wrong.graph);
  const bool in_blocks = graph.form() == Form::blocks;
  Output output(folder / (in_blocks ? "graph.blocks" : "graph.col"));
  write_any_graph(GraphWriter(output.path(), {}), output, graph, any_number_of_edges);

  const char* const comment = in_blocks ? "# class " : "c vertex ";
  for (std::size_t at = 0; at < wrong.names.size(); ++at) {
    output.write(concat(comment, at + 1, " is ", json_quoted(wrong.names[at]), '\n'));
  }
  output.commit();
  return output.path();
}

void write_graph_files(const Path& folder, const Counterexample& wrong,
                       CounterexampleFiles& files) {
  const bool optimal = cost_of(wrong.stabilizer) == wrong.lower_bound;
  files.graph = write_numbered_graph(folder, wrong);
  files.solution = folder / "solution.json";
  save_solution(files.solution, wrong.stabilizer, Names(), optimal);

  const auto* graph = std::get_if<Graph>(&wrong.graph);
  if (graph != nullptr && !wrong.names.empty()) {
    write_graph(folder / named_graph_file, {*graph, Names(wrong.names)});
    save_solution(folder / named_solution_file, wrong.stabilizer, Names(wrong.names), optimal);
  }

  if (const auto picture = drawing_of(wrong)) {
    files.drawing = folder / drawing_file;
    write_file(*files.drawing, *picture);
  }
}

}  // namespace

std::string unused_counterexample_folder() {
  std::string folder = "counterexample";
  for (int next = 2; std::filesystem::exists(folder); ++next) {
    folder = concat("counterexample-", next);
  }
  return folder;
}

CounterexampleFiles save(const SomeProblem& problem, const Counterexample& wrong,
                         const std::string& folder, const std::string& command) {
  const SourceProblem kind = described(problem);
  const Path inside(folder);
  CounterexampleFiles files;
  files.source = inside / ("source." + kind.extension);
  // Nothing may overwrite what a replay is to try.
  if (is_replaying()) return files;

  make_directory(folder);
  // Those of an earlier counterexample would mislead.
  for (const char* name : {drawing_file, named_graph_file, named_solution_file}) {
    std::filesystem::remove(inside / name);
  }
  kind.write(files.source, wrong.source);

  if (command.empty()) {
    files.replay = replay_script(wrong.call, {files.source, wrong.source.k});
  } else {
    const std::string k = kind.takes_k ? concat(" -k ", wrong.source.k) : "";
    files.replay =
        concat(command, " --source ", shell_quoted(files.source), k, " -o ", shell_quoted(folder));
  }
  write_file(inside / "replay.sh", files.replay + '\n');

  if (wrong.has_graph) write_graph_files(inside, wrong, files);
  return files;
}

}  // namespace mfasp
