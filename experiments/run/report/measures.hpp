// What can be measured of a run, and the statistics of that over many runs.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "experiments/run/report/comparison.hpp"

namespace mfasp {

/// Less is better. It gives nothing for a run that does not have it.
using Measure = std::function<std::optional<double>(const ComparedRun&)>;

[[nodiscard]] std::optional<double> seconds_of(const ComparedRun& run);
[[nodiscard]] std::optional<double> seconds_to_proof(const ComparedRun& run);
/// Of an answer that came in time.
[[nodiscard]] std::optional<double> cost_in_time(const ComparedRun& run);
[[nodiscard]] std::optional<double> ratio_to_best(const ComparedRun& run);
/// (cost - lower bound) / cost, or 1 for a run that lacks either.
[[nodiscard]] double final_gap(const ComparedRun& run);

/// Three of some runs. Those without the measure count as the worst. Of two in the middle the
/// median is the worse, so that it is a run that took place.
struct RunSpread {
  const ComparedRun* best;
  const ComparedRun* median;
  const ComparedRun* worst;
};

/// There must be some run.
[[nodiscard]] RunSpread spread_of(RunList runs, const Measure& measure);

/// From values in ascending order, of which there is at least one, to one value.
using Statistic = std::function<double(const std::vector<double>&)>;

[[nodiscard]] double mean_of(const std::vector<double>& values);
/// Of two in the middle, it is their mean.
[[nodiscard]] double median_of(const std::vector<double>& values);

/// A statistic, with what it was taken over.
struct Aggregate {
  /// Nothing if no run has the measure.
  std::optional<double> value{};
  std::size_t runs = 0;
  std::size_t instances = 0;
};

/// The mean over the instances, of the statistic of each one's repeats. So each instance weighs the
/// same, however many of its repeats have finished.
[[nodiscard]] Aggregate mean_over(const RunsByInstance& instances, const Measure& measure,
                                  const Statistic& of_repeats = mean_of);
/// The statistic of all the runs together.
[[nodiscard]] Aggregate pooled(const RunsByInstance& instances, const Measure& measure,
                               const Statistic& statistic);
[[nodiscard]] Aggregate worst_over(const RunsByInstance& instances, const Measure& measure);

/// On how many of the instances some run has the measure. A solver's statistic can stand beside the
/// others' only if it is over all of these.
[[nodiscard]] std::size_t instances_with(const SharedRuns& shared, const Measure& measure);

}  // namespace mfasp
