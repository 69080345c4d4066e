#include "experiments/run/task.hpp"

#include <cstddef>
#include <cstdint>

#include "core/text.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/solvers/solver.hpp"
#include "experiments/run/status.hpp"
#include "experiments/sha256.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/own_file.hpp"

namespace mfasp {
namespace {

constexpr std::size_t key_digits = 16;
/// It goes into the key, so a new one makes all finished runs start again.
constexpr std::uint64_t task_version = 1;

const tables::Format<Task>& task_format() {
  using tables::column;
  const auto of_solver = [](const char* name, auto field) {
    return tables::within(&Task::solver, column(name, field));
  };
  const auto of_instance = [](const char* name, auto field) {
    return tables::within(&Task::instance, column(name, field));
  };
  static const tables::Format<Task> format{
      .columns =
          {
              column("task", &Task::key),
              of_solver("solver", &Solver::name),
              of_solver("command", &Solver::command),
              of_solver("built_in", &Solver::built_in),
              of_solver("model_format", &Solver::format),
              of_instance("file", &CorpusInstance::file),
              of_instance("sha256", &CorpusInstance::sha256),
              of_instance("family", &CorpusInstance::family),
              of_instance("parameters", &CorpusInstance::parameters),
              of_instance("seed", &CorpusInstance::seed),
              of_instance("name", &CorpusInstance::name),
              of_instance("vertices", &CorpusInstance::vertices),
              of_instance("edges", &CorpusInstance::edges),
              of_instance("optimum", &CorpusInstance::optimum),
              of_instance("lower_bound", &CorpusInstance::lower_bound),
              of_instance("upper_bound", &CorpusInstance::upper_bound),
              of_instance("source_optimum", &CorpusInstance::source_optimum),
              column("directory", &Task::directory),
              column("graph", &Task::graph),
              column("record", &Task::record),
              column("model", &Task::model),
              column("model_file", &Task::model_file),
              column("max_edges", &Task::max_edges),
              column("time_limit", &Task::time_limit),
              column("memory_limit", &Task::memory_limit),
              column("tolerance", &Task::tolerance),
              column("repeat", &Task::repeat),
              tables::version_column<Task>(task_version),
          },
      .required = {"command", "graph", "time_limit"},
      .version = task_version};
  return format;
}

/// These go into the key. So a new column is to be dropped where it does not apply, or else the
/// results of earlier releases are no longer found.
tables::NamedCells cells_of(const Task& task) {
  tables::NamedCells cells = tables::named_cells(task_format(), task);
  tables::drop_if_empty(cells, {"model", "model_format", "model_file", "max_edges", "repeat"});
  return cells;
}

std::string task_path(const std::string& stem) { return stem + ".task.csv"; }

}  // namespace

std::string task_key(const Task& task, const std::string& solver_fingerprint) {
  std::string all = solver_fingerprint;
  for (const auto& [name, cell] : cells_of(task)) {
    const bool is_path = among(name, {"directory", "graph", "record", "model_file"});
    const bool is_label = among(name, {"task", "name", "parameters", "seed"});
    if (!is_path && !is_label) all += concat('\n', name, '=', cell);
  }
  return sha256(all).substr(0, key_digits);
}

void write_task(const std::string& stem, const Task& task) {
  tables::write_own_file(task_path(stem), cells_of(task));
}

Task read_task(const std::string& stem) {
  return tables::read_own_file(task_path(stem), task_format());
}

RunResult result_before_running(const Task& task) {
  return {.status = RunStatus::lost,
          .detail = "the task ended without a result; run again to retry it",
          .task = task.key,
          .solver = task.solver.name,
          .repeat = task.repeat.value_or(1),
          .model = task.model,
          .model_format = task.solver.format,
          .time_limit = task.time_limit,
          .memory_limit = task.memory_limit,
          .tolerance = task.tolerance,
          .file = task.instance.file,
          .family = task.instance.family,
          .parameters = task.instance.parameters,
          .seed = task.instance.seed,
          .name = task.instance.name,
          .vertices = task.instance.vertices,
          .edges = task.instance.edges,
          .optimum = task.instance.optimum,
          .upper_bound = task.instance.upper_bound,
          .source_optimum = task.instance.source_optimum};
}

}  // namespace mfasp
