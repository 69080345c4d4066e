#include "experiments/run/report/measures.hpp"

#include <algorithm>
#include <cstddef>
#include <limits>
#include <numeric>
#include <optional>
#include <set>
#include <vector>

#include "experiments/run/report/comparison.hpp"

namespace mfasp {
namespace {

/// In ascending order.
std::vector<double> values_of(const RunList& runs, const Measure& measure) {
  std::vector<double> values;
  for (const ComparedRun* run : runs) {
    if (const std::optional<double> value = measure(*run)) values.push_back(*value);
  }
  std::ranges::sort(values);
  return values;
}

}  // namespace

std::optional<double> seconds_of(const ComparedRun& run) {
  if (!run.row->seconds) return std::nullopt;
  return run.row->seconds->approximate();
}

std::optional<double> seconds_to_proof(const ComparedRun& run) {
  // A time of 0.000 is one below the millisecond, and a logarithmic axis has no 0.
  constexpr double shortest = 0.001;
  if (!run.proved) return std::nullopt;
  return std::max(seconds_of(run).value(), shortest);
}

std::optional<double> cost_in_time(const ComparedRun& run) {
  if (!run.answered) return std::nullopt;
  return run.row->cost.value().approximate();
}

std::optional<double> ratio_to_best(const ComparedRun& run) { return run.over_best; }

double final_gap(const ComparedRun& run) {
  if (run.proved) return 0;
  const std::optional<double> cost = cost_in_time(run);
  if (!cost || !run.lower_bound) return 1;
  return *cost > 0 ? std::max(1 - run.lower_bound->approximate() / *cost, 0.0) : 0;
}

RunSpread spread_of(RunList runs, const Measure& measure) {
  std::ranges::stable_sort(runs, {}, [&](const ComparedRun* run) {
    return measure(*run).value_or(std::numeric_limits<double>::infinity());
  });
  return {runs.at(0), runs[runs.size() / 2], runs.back()};
}

double mean_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double median_of(const std::vector<double>& values) {
  return std::midpoint(values[(values.size() - 1) / 2], values[values.size() / 2]);
}

Aggregate mean_over(const RunsByInstance& instances, const Measure& measure,
                    const Statistic& of_repeats) {
  Aggregate mean;
  std::vector<double> of_each;
  for (const RunList& repeats : instances) {
    const std::vector<double> values = values_of(repeats, measure);
    mean.runs += values.size();
    if (!values.empty()) of_each.push_back(of_repeats(values));
  }
  mean.instances = of_each.size();
  if (!of_each.empty()) mean.value = mean_of(of_each);
  return mean;
}

Aggregate pooled(const RunsByInstance& instances, const Measure& measure,
                 const Statistic& statistic) {
  Aggregate result;
  std::vector<double> all;
  for (const RunList& repeats : instances) {
    const std::vector<double> values = values_of(repeats, measure);
    all.insert(all.end(), values.begin(), values.end());
    if (!values.empty()) ++result.instances;
  }
  std::ranges::sort(all);
  result.runs = all.size();
  if (!all.empty()) result.value = statistic(all);
  return result;
}

Aggregate worst_over(const RunsByInstance& instances, const Measure& measure) {
  return pooled(instances, measure,
                [](const std::vector<double>& values) { return values.back(); });
}

std::size_t instances_with(const SharedRuns& shared, const Measure& measure) {
  std::set<const ComparedInstance*> instances;
  for (const RunsByInstance& solver : shared.by_solver) {
    for (const RunList& repeats : solver) {
      for (const ComparedRun* run : repeats) {
        if (measure(*run)) instances.insert(run->instance);
      }
    }
  }
  return instances.size();
}

}  // namespace mfasp
