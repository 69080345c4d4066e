#include "experiments/run/report/instance_csv.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/csv_table.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/measures.hpp"
#include "experiments/run/result.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp {
namespace {

using tables::text_of;

constexpr std::uint64_t instance_csv_version = 1;

std::string cost_text(const ComparedRun* run) {
  return run->answered ? text_of(run->row->cost) : "";
}

std::string proof_text(const ComparedRun* run) {
  return run->proved ? text_of(run->row->seconds) : "";
}

std::string count_text(const RunList& runs, bool ComparedRun::*property) {
  return concat(std::ranges::count_if(runs, property));
}

/// A row is of the runs of one solver on one instance.
OutputColumns<RunList> instance_columns() {
  OutputColumns<RunList> columns{
      {"file", [](const RunList& runs) { return runs[0]->row->file; }},
      {"instance", [](const RunList& runs) { return runs[0]->instance->label; }},
      {"vertices", [](const RunList& runs) { return text_of(runs[0]->row->vertices); }},
      {"edges", [](const RunList& runs) { return text_of(runs[0]->row->edges); }},
      {"best_known", [](const RunList& runs) { return text_of(runs[0]->instance->best); }},
      {"is_optimum",
       [](const RunList& runs) { return text_of(runs[0]->instance->best_is_optimum); }},
      {"solver", [](const RunList& runs) { return runs[0]->row->solver; }},
      {"runs", [](const RunList& runs) { return concat(runs.size()); }},
      {"answered", [](const RunList& runs) { return count_text(runs, &ComparedRun::answered); }},
      {"proved", [](const RunList& runs) { return count_text(runs, &ComparedRun::proved); }},
  };
  for (const auto& named : {std::pair("best", &RunSpread::best),
                            {"median", &RunSpread::median},
                            {"worst", &RunSpread::worst}}) {
    const auto which = named.second;
    columns.push_back({concat(named.first, "_cost"), [which](const RunList& runs) {
                         return cost_text(spread_of(runs, cost_in_time).*which);
                       }});
    columns.push_back({concat(named.first, "_seconds_to_proof"), [which](const RunList& runs) {
                         return proof_text(spread_of(runs, seconds_to_proof).*which);
                       }});
  }
  columns.push_back(tables::version_column<RunList>(instance_csv_version));
  return columns;
}

}  // namespace

void write_instance_csv(const std::string& path, const SolverComparison& comparison) {
  std::vector<RunList> rows;
  for (const RunGroup& instance : grouped(comparison.runs(), by_column(&RunResult::file))) {
    for (RunGroup& solver : grouped(instance.runs, by_column(&RunResult::solver))) {
      rows.push_back(std::move(solver.runs));
    }
  }
  write_csv_table(path, instance_columns(), rows);
}

}  // namespace mfasp
