#include "experiments/run/report/comparison.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/parameter_list.hpp"
#include "experiments/run/lateness.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

/// Its panel is as for a family of one instance.
ComparedInstance instance_of(const RunResult& row) {
  ComparedInstance instance{.row = &row};
  if (!row.name.empty()) instance.setting = row.name + ": ";
  if (const std::optional<std::string> file = source_file_in(row.parameters)) {
    instance.family_label = row.name.empty() ? *file : row.name;
    instance.panel = "single files";
  } else {
    instance.setting += row.family + ' ';
    instance.family_label = row.family;
    instance.panel = row.family;
  }

  // The oldest tables, and those of a user's own manifest, have no parameters.
  instance.setting += row.parameters.empty() ? row.file : row.parameters;
  instance.label = row.seed ? concat(instance.setting, ", seed ", *row.seed) : instance.setting;
  return instance;
}

void give_families_panels(std::vector<ComparedInstance>& instances) {
  std::map<std::string, std::size_t> members;
  for (const ComparedInstance& instance : instances) ++members[instance.family_label];
  for (ComparedInstance& instance : instances) {
    if (members[instance.family_label] > 1) instance.panel = instance.family_label;
  }
}

/// The cost without the rounding errors that the run's tolerance allows.
Fraction meant_cost(const RunResult& row) {
  const Fraction& cost = row.cost.value().value();
  const Fraction slack = row.cost_slack();
  if (slack == 0) return cost;

  const auto is_near = [&](const Fraction& value) {
    return cost - slack <= value && value <= cost + slack;
  };
  if (row.upper_bound && is_near(*row.upper_bound)) return *row.upper_bound;
  const Fraction halves = cost * 2 + Fraction(1, 2);
  const Fraction nearest(halves.numerator() / halves.denominator(), 2);
  return is_near(nearest) ? nearest : cost;
}

/// As in the competitions, a claim counts unless it is refuted, and one false claim voids them all.
void judge_claim(ComparedRun& run, bool solver_is_trusted) {
  const RunResult& row = *run.row;
  if (!solver_is_trusted) return;

  const bool has_open_claim =
      row.status == RunStatus::feasible && row.claims_optimal.value_or(false);
  run.proved = row.status == RunStatus::optimal || has_open_claim;
  if (run.proved && !row.seconds) {
    throw InputError("a run that solved its instance has no time in column seconds").at(row.place);
  }
  if (row.lower_bound) run.lower_bound = row.lower_bound->value();
}

void learn_from(const ComparedRun& run, ComparedInstance& instance) {
  const RunResult& row = *run.row;
  const std::optional<Fraction> cost = row.cost ? std::optional(meant_cost(row)) : std::nullopt;
  for (const std::optional<Fraction>& attained : {row.upper_bound, row.optimum, cost}) {
    if (attained) instance.best = std::min(instance.best.value_or(*attained), *attained);
  }
  if (row.optimum || run.proved) instance.best_is_optimum = true;
}

void compare_with_best(ComparedRun& run, ComparedInstance& instance) {
  const RunResult& row = *run.row;
  if (!instance.best) return;
  const Fraction& best = *instance.best;
  if (run.lower_bound && *run.lower_bound > best + row.cost_slack()) run.lower_bound.reset();
  if (!run.answered) return;

  const Fraction cost = meant_cost(row);
  run.found_optimum = cost == best && instance.best_is_optimum;
  if (cost == best) {
    run.over_best = 1;
  } else if (best > 0) {
    run.over_best = cost.approximate() / best.approximate();
  } else {
    instance.has_ratios = false;
  }
}

}  // namespace

RunKey by_column(std::string RunResult::*column) {
  return [column](const ComparedRun& run) { return run.row->*column; };
}

RunKey by_instance(std::string ComparedInstance::*field) {
  return [field](const ComparedRun& run) { return run.instance->*field; };
}

std::vector<RunGroup> grouped(const RunList& runs, const RunKey& key) {
  std::vector<RunGroup> groups;
  std::map<std::string, std::size_t> positions;
  for (const ComparedRun* run : runs) {
    const std::string value = key(*run);
    if (value.empty()) continue;

    const auto [position, is_new] = positions.try_emplace(value, groups.size());
    if (is_new) groups.push_back({value, {}});
    groups[position->second].runs.push_back(run);
  }
  return groups;
}

std::vector<std::string> distinct(const RunList& runs, const RunKey& key) {
  std::vector<std::string> keys;
  for (const RunGroup& group : grouped(runs, key)) keys.push_back(group.key);
  return keys;
}

SolverComparison::SolverComparison(const std::vector<RunResult>& results) {
  std::map<std::string, std::size_t> solver_at;
  std::map<std::string, std::size_t> instance_at;
  std::set<std::string> distrusted;
  for (const RunResult& row : results) {
    if (solver_at.try_emplace(row.solver, solvers_.size()).second) solvers_.push_back(row.solver);
    if (instance_at.try_emplace(row.file, instances_.size()).second) {
      instances_.push_back(instance_of(row));
    }
    if (row.status == RunStatus::false_claim) distrusted.insert(row.solver);
  }
  give_families_panels(instances_);

  for (const RunResult& row : results) {
    ComparedInstance& instance = instances_[instance_at.at(row.file)];
    ComparedRun run{.row = &row, .instance = &instance, .solver = solver_at.at(row.solver)};
    run.late = came_late(row);
    run.answered = row.cost && !run.late;
    judge_claim(run, !distrusted.contains(row.solver));
    learn_from(run, instance);
    runs_.push_back(run);
  }

  for (ComparedRun& run : runs_) compare_with_best(run, instances_[instance_at.at(run.row->file)]);
  for (ComparedRun& run : runs_) {
    if (!run.instance->has_ratios) run.over_best.reset();
    RunList& list = is_final(run.row->status) ? finished_ : unfinished_;
    list.push_back(&run);
  }
}

std::vector<RunList> SolverComparison::by_solver(const RunList& runs) const {
  std::vector<RunList> lists(solvers_.size());
  for (const ComparedRun* run : runs) lists[run->solver].push_back(run);
  return lists;
}

SharedRuns SolverComparison::shared(const RunList& runs) const {
  // The instances lie in one array, so their addresses keep their order.
  std::map<const ComparedInstance*, std::map<std::size_t, RunList>> repeats;
  std::set<std::size_t> present;
  for (const ComparedRun* run : runs) {
    repeats[run->instance][run->solver].push_back(run);
    present.insert(run->solver);
  }

  SharedRuns common{{}, std::vector<RunsByInstance>(solvers_.size())};
  for (auto& [instance, lists] : repeats) {
    if (lists.size() < present.size()) continue;
    common.instances.push_back(instance);
    for (auto& [solver, list] : lists) common.by_solver[solver].push_back(std::move(list));
  }
  return common;
}

}  // namespace mfasp
