#include "experiments/run/result.hpp"

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "core/any_graph.hpp"
#include "core/fraction.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/run/status.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/own_file.hpp"
#include "experiments/tables/spreadsheet.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

/// A new column goes at the end, since users' scripts may count the others.
const tables::Format<RunResult>& table_format() {
  using tables::column;
  static const tables::Format<RunResult> format{
      .columns =
          {
              column("file", &RunResult::file),
              column("family", &RunResult::family),
              column("vertices", &RunResult::vertices),
              column("edges", &RunResult::edges),
              column("solver", &RunResult::solver),
              column("status", &RunResult::status),
              column("seconds", &RunResult::seconds),
              column("time_limit", &RunResult::time_limit),
              column("cost", &RunResult::cost),
              column("optimum", &RunResult::optimum),
              column("ratio", &RunResult::ratio),
              column("claims_optimal", &RunResult::claims_optimal),
              column("cover_size", &RunResult::cover_size),
              column("source_optimum", &RunResult::source_optimum),
              column("cover_ratio", &RunResult::cover_ratio),
              column("detail", &RunResult::detail),
              column("task", &RunResult::task),
              tables::version_column<RunResult>(results_version),
              column("upper_bound", &RunResult::upper_bound),
              column("parameters", &RunResult::parameters),
              column("seed", &RunResult::seed),
              column("model", &RunResult::model),
              column("memory_limit", &RunResult::memory_limit),
              column("tolerance", &RunResult::tolerance),
              column("stderr", &RunResult::standard_error),
              column("lower_bound", &RunResult::lower_bound),
              column("cpu_seconds", &RunResult::cpu_seconds),
              column("solver_version", &RunResult::solver_version),
              column("machine", &RunResult::machine),
              column("model_format", &RunResult::model_format),
              column("bound_applies", &RunResult::bound_applies),
              column("name", &RunResult::name),
              column("repeat", &RunResult::repeat),
              column("late", &RunResult::late),
              column("seconds_to_best", &RunResult::seconds_to_best),
              column("cover_bound", &RunResult::cover_bound),
              column("tutte_ones_factor", &RunResult::tutte_ones_factor),
          },
      .required = {"file", "family", "solver", "status", "seconds"},
      .version = results_version};
  return format;
}

const tables::Format<RunResult>& result_file_format() {
  static const tables::Format<RunResult> format{
      .columns = table_format().columns, .required = {"status"}, .version = results_version};
  return format;
}

}  // namespace

void RunResult::conclude(RunStatus new_status, std::string why) {
  status = new_status;
  detail = std::move(why);
}

Fraction RunResult::cost_slack() const {
  // Answers in block form are exact.
  if (tolerance.value_or(0) == 0 || form_of_graph_file(file) == Form::blocks) return 0;
  return *tolerance * ((edges ? parse_fraction(edges->digits) : 0) + 1);
}

std::string result_path(const std::string& stem) { return stem + ".result.csv"; }

void write_result(const std::string& stem, const RunResult& result) {
  tables::NamedCells cells = tables::named_cells(result_file_format(), result);
  std::erase_if(cells, [](const auto& cell) { return cell.second.empty(); });

  // Where these two apply, the file has them even if there is nothing to say.
  cells.try_emplace("detail");
  const bool ran_and_failed = result.seconds && !is_success(result.status);
  if (ran_and_failed) cells.try_emplace("stderr");

  tables::write_own_file(result_path(stem), cells);
}

std::optional<RunResult> read_result(const std::string& stem, RunResult known) {
  return tables::read_own_file_if_whole(result_path(stem), result_file_format(), std::move(known));
}

bool has_final_result(const std::string& stem) {
  const std::optional<RunResult> result = read_result(stem);
  return result && is_final(result->status);
}

void write_results_table(const std::string& path, const std::vector<RunResult>& results) {
  tables::write_rows(path, table_format(), results);
}

std::vector<RunResult> read_results_table(const std::string& path, const std::string& encoding) {
  return tables::read_saved_table(path, table_format(), encoding);
}

}  // namespace mfasp
