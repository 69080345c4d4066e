#include "experiments/run/attempt/launch.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include "core/any_graph.hpp"
#include "core/fraction.hpp"
#include "core/shell.hpp"
#include "core/temporary_folder.hpp"
#include "core/text.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/run/attempt/supervise.hpp"
#include "experiments/run/lateness.hpp"
#include "experiments/run/solvers/cost_trace.hpp"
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

double extra_grace(const Task& task) {
  if (form_of_graph_file(task.graph) != Form::blocks) return 0;
  return grace_per_byte * static_cast<double>(fs::file_size(task.graph));
}

RunLimits limits_of(const Task& task) {
  const Solver& solver = task.solver;
  RunLimits limits{.seconds = task.time_limit.approximate(),
                   .told = solver.mentions("{time_limit}") || solver.mentions("{whole_seconds}"),
                   .bytes = task.memory_limit * megabyte};
  limits.grace += extra_grace(task);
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

/// Tells whether a file has been written to. Its time is never compared with our clock, from which
/// a file server's may differ.
using FileStamp = std::pair<std::uintmax_t, fs::file_time_type>;

FileStamp stamp_of(const std::string& path) {
  std::error_code absent;
  return {fs::file_size(path, absent), fs::last_write_time(path, absent)};
}

Launched watch(const std::string& command, const Task& task, const AttemptFiles& files) {
  const RunLimits limits = limits_of(task);
  const double due = seconds_until_due(limits.seconds) + extra_grace(task);
  const std::string& answer = answer_file(task, files);

  std::optional<FileStamp> when_due;
  CostTrace trace;
  const Onlooker onlooker = [&](double seconds, std::string_view output) {
    trace.add(output, seconds);
    if (!when_due && seconds > due) when_due = stamp_of(answer);
  };
  const Supervised run =
      supervise(command, files.standard_output, files.standard_error, limits, onlooker);
  return {run, when_due && *when_due != stamp_of(answer), trace.best()};
}

/// Whether the solver writes a solution for a graph with this file, and does not fail.
bool answers(Task task, const std::string& file_name, const std::string& text) {
  const TemporaryFolder folder;
  task.graph = folder.path() + '/' + file_name;
  write_file(task.graph, text);

  const AttemptFiles files = attempt_files(task.graph);
  const std::optional<int> status = launch_solver(task, files).run.status;
  const bool failed = status && *status != 0;
  return !failed && fs::exists(files.solution);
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

const std::string& answer_file(const Task& task, const AttemptFiles& files) {
  if (!task.solver.reads_model()) return files.solution;
  if (task.solver.mentions("{answer}")) return files.answer;
  return task.solver.mentions("{solution}") ? files.solution : files.standard_output;
}

Launched launch_solver(const Task& task, const AttemptFiles& files) {
  const double whole_seconds = std::max(std::ceil(task.time_limit.approximate()), 1.0);
  const bool on_model = task.solver.reads_model();
  PlainPaths plain;
  const std::string command =
      fill_in(task.solver.command, {{"graph", task.graph},
                                    {"solution", files.solution},
                                    {"model", on_model ? plain.to(task.model_file) : ""},
                                    {"answer", on_model ? plain.to(files.answer) : files.answer},
                                    {"time_limit", to_decimal(task.time_limit)},
                                    {"whole_seconds", fixed(whole_seconds, 0)},
                                    {"seed", concat(task.repeat.value_or(1))}});
  return watch(command, task, files);
}

bool takes_no_blocks(const Task& task) {
  return !answers(task, "triangle.blocks", "mfasp-blocks 1\nclass 1 1 3\nend\n") &&
         answers(task, "triangle.col", "p edge 3 3\ne 1 2\ne 1 3\ne 2 3\n");
}

}  // namespace mfasp
