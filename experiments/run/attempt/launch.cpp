#include "experiments/run/attempt/launch.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>

#include "core/any_graph.hpp"
#include "core/fraction.hpp"
#include "core/shell.hpp"
#include "core/temporary_folder.hpp"
#include "core/text.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/run/attempt/supervise.hpp"
#include "experiments/run/solvers/solver.hpp"
#include "experiments/run/task.hpp"
#include "io/bytes/output.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// A block graph's kernel takes long to build and its answer long to write, so each byte of the
/// graph adds this to a solver's grace.
constexpr double grace_per_byte = 1e-6;
constexpr std::size_t megabyte = std::size_t{1} << 20;

RunLimits limits_of(const Task& task) {
  const Solver& solver = task.solver;
  RunLimits limits{.seconds = task.time_limit.approximate(),
                   .told = solver.mentions("{time_limit}") || solver.mentions("{whole_seconds}"),
                   .bytes = task.memory_limit * megabyte};
  if (form_of_graph_file(task.graph) == Form::blocks) {
    limits.grace += grace_per_byte * static_cast<double>(fs::file_size(task.graph));
  }
  // The output may be the answer, which is shorter than its model.
  if (solver.reads_model()) limits.output_bytes += fs::file_size(task.model_file);
  return limits;
}

/// Solvers such as SCIP part their commands at blanks and quotes, whatever the shell was told. So a
/// folder with such characters is reached through a link, which lasts as long as this object.
class PlainPaths {
 public:
  [[nodiscard]] std::string to(const fs::path& path) {
    const bool is_plain = shell_quoted(path.string()) == path;
    if (is_plain) return path;

    if (!links_) links_.emplace();
    const fs::path link = links_->path() / path.parent_path().filename();
    fs::create_directory_symlink(path.parent_path(), link);
    return link / path.filename();
  }

 private:
  std::optional<TemporaryFolder> links_;
};

/// Whether the solver ends well and writes a solution for a graph with this file.
bool answers(Task task, const std::string& file_name, const std::string& text) {
  const TemporaryFolder folder;
  task.graph = folder.path() + '/' + file_name;
  write_file(task.graph, text);

  const AttemptFiles files = attempt_files(task.graph);
  const Supervised run = launch_solver(task, files);
  return run.status == 0 && fs::exists(files.solution);
}

}  // namespace

AttemptFiles attempt_files(const std::string& stem) {
  // A solver from a killed attempt may still be writing, so each attempt has files of its own.
  const std::string attempt = concat(stem, ".attempt-", getpid());
  return {.solution = attempt + ".json",
          .answer = attempt + ".sol",
          .standard_output = stem + ".log",
          .standard_error = stem + ".err"};
}

Supervised launch_solver(const Task& task, const AttemptFiles& files) {
  const RunLimits limits = limits_of(task);
  const double whole_seconds = std::max(std::ceil(limits.seconds), 1.0);
  const bool on_model = task.solver.reads_model();
  PlainPaths plain;
  const std::string command =
      fill_in(task.solver.command, {{"graph", task.graph},
                                    {"solution", files.solution},
                                    {"model", on_model ? plain.to(task.model_file) : ""},
                                    {"answer", on_model ? plain.to(files.answer) : files.answer},
                                    {"time_limit", to_decimal(task.time_limit)},
                                    {"whole_seconds", fixed(whole_seconds, 0)}});
  return supervise(command, files.standard_output, files.standard_error, limits);
}

bool takes_no_blocks(const Task& task) {
  return !answers(task, "triangle.blocks", "mfasp-blocks 1\nclass 1 1 3\nend\n") &&
         answers(task, "triangle.col", "p edge 3 3\ne 1 2\ne 1 3\ne 2 3\n");
}

}  // namespace mfasp
