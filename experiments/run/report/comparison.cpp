#include "experiments/run/report/comparison.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/parameter_list.hpp"
#include "experiments/run/report/scores.hpp"
#include "experiments/run/result.hpp"

namespace mfasp {
namespace {

/// No two costs are closer than 1/2, so anything nearer than this is a solver's rounding.
constexpr double same_cost = 0.25;
/// Ratios are kept to nine places.
constexpr double ratio_steps = 1e9;

/// Sets the label, the family and, as for a family of one instance, the panel.
void describe(ComparedRun& run) {
  if (!run.name.empty()) run.label = run.name + ": ";
  if (const std::optional<std::string> file = source_file_in(run.parameters)) {
    run.family_label = run.name.empty() ? *file : run.name;
    run.panel = "single files";
  } else {
    run.label += run.family + ' ';
    run.family_label = run.family;
    run.panel = run.family;
  }
  run.label += run.parameters;
  if (run.seed) run.label += concat(", seed ", *run.seed);
}

void give_families_panels(std::vector<ComparedRun>& runs) {
  std::map<std::string, std::set<std::string>> members;
  for (const ComparedRun& run : runs) members[run.family_label].insert(run.file);
  for (ComparedRun& run : runs) {
    if (members[run.family_label].size() > 1) run.panel = run.family_label;
  }
}

/// The least cost of an instance that the manifest or any run knows.
struct BestKnown {
  double cost = std::numeric_limits<double>::infinity();
  bool is_optimum = false;
};

void compare_costs(std::vector<ComparedRun>& runs) {
  std::map<std::string, BestKnown> by_instance;
  for (const ComparedRun& run : runs) {
    BestKnown& best = by_instance[run.file];
    if (run.upper_bound) best.cost = std::min(best.cost, run.upper_bound->approximate());
    if (run.optimum) best.cost = std::min(best.cost, run.optimum->approximate());
    if (run.cost) best.cost = std::min(best.cost, run.cost->approximate());
    if (run.optimum || proved(run)) best.is_optimum = true;
  }

  for (ComparedRun& run : runs) {
    if (!run.cost) continue;
    const BestKnown& best = by_instance.at(run.file);
    const double cost = run.cost->approximate();
    if (best.cost == 0 && cost > 0) continue;

    const bool at_best = cost < best.cost + same_cost;
    run.over_best = at_best ? 1 : std::round(cost / best.cost * ratio_steps) / ratio_steps;
    run.found_optimum = at_best && best.is_optimum;
  }
}

}  // namespace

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

SolverComparison::SolverComparison(std::vector<RunResult> results) {
  runs_.reserve(results.size());
  for (RunResult& result : results) runs_.push_back({std::move(result)});
  for (ComparedRun& run : runs_) describe(run);
  give_families_panels(runs_);
  compare_costs(runs_);

  for (const ComparedRun& run : runs_) list_.push_back(&run);
  solvers_ = distinct(list_, &ComparedRun::solver);
  instance_count_ = distinct(list_, &ComparedRun::file).size();
}

std::size_t SolverComparison::position_of(const std::string& solver) const {
  return static_cast<std::size_t>(std::ranges::find(solvers_, solver) - solvers_.begin());
}

}  // namespace mfasp
