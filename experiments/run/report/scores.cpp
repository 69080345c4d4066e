#include "experiments/run/report/scores.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "core/text.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/factors.hpp"
#include "experiments/run/report/measures.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"

namespace mfasp {
namespace {

std::string what_it_reads(const RunList& runs) {
  if (runs.empty()) return "";
  const std::string models = join(distinct(runs, by_column(&RunResult::model)), ", ");
  const std::string& format = runs[0]->row->model_format;
  if (models.empty()) return "the graph";
  if (format.empty()) return models + " model";
  return concat(models, " model as ", format);
}

void count_runs(const RunList& runs, Scores& scores) {
  scores.runs = runs.size();
  for (const ComparedRun* run : runs) {
    if (run->answered) ++scores.answered;
    if (run->late) ++scores.late;
    if (run->proved) ++scores.proved;
    if (run->row->status == RunStatus::false_claim) ++scores.false_claims;
    if (run->found_optimum) ++scores.found_optimum;
    if (run->instance->best_is_optimum) ++scores.optimum_known;
  }
}

/// The time of its proof, or else the limit times the penalty.
std::optional<double> charged_seconds(const ComparedRun& run, double penalty) {
  if (run.proved) return seconds_of(run);
  if (!run.row->time_limit) return std::nullopt;
  return penalty * run.row->time_limit->approximate();
}

std::optional<double> par2_seconds(const ComparedRun& run) { return charged_seconds(run, 2); }

std::optional<double> shifted_logarithm(const ComparedRun& run) {
  const std::optional<double> seconds = charged_seconds(run, 1);
  if (!seconds) return std::nullopt;
  return std::log1p(*seconds);
}

std::optional<double> seconds_to_best(const ComparedRun& run) {
  if (!run.answered || !run.row->seconds_to_best) return std::nullopt;
  return run.row->seconds_to_best->approximate();
}

RepeatScores repeat_scores(const RunsByInstance& runs, const Measure& measure) {
  using Values = std::vector<double>;
  return {mean_over(runs, measure, [](const Values& values) { return values.front(); }),
          mean_over(runs, measure, median_of), mean_over(runs, measure, [](const Values& values) {
            return values.back() - values.front();
          })};
}

void take_statistics(const RunsByInstance& runs, Scores& scores) {
  scores.mean_gap = mean_over(runs, final_gap);
  scores.compared_runs = scores.mean_gap.runs;
  scores.compared_instances = runs.size();

  // A table without the limit cannot charge for a missing proof.
  const Aggregate par2 = mean_over(runs, par2_seconds);
  if (par2.value && par2.runs == scores.compared_runs) {
    scores.par2 = par2.value;
    scores.geometric_mean = std::expm1(mean_over(runs, shifted_logarithm).value.value());
  }

  scores.median_seconds = pooled(runs, seconds_of, median_of);
  scores.median_seconds_to_best = pooled(runs, seconds_to_best, median_of);
  scores.mean_ratio = mean_over(runs, ratio_to_best);
  scores.worst_ratio = worst_over(runs, ratio_to_best);
  scores.repeated_ratio = repeat_scores(runs, ratio_to_best);
  scores.repeated_seconds = repeat_scores(runs, seconds_of);
}

/// Less is better.
auto rank_key(const Scores& scores) {
  // Equal means may differ in their last bits, if they are of different numbers of repeats.
  constexpr double steps = 1e9;
  const auto rounded = [](const std::optional<double>& value) {
    return value ? std::round(*value * steps) : std::numeric_limits<double>::infinity();
  };
  return std::tuple(scores.false_claims > 0, rounded(scores.par2),
                    scores.compared_instances - scores.mean_ratio.instances,
                    rounded(scores.mean_ratio.value));
}

}  // namespace

Ranking ranking_of(const SolverComparison& comparison) {
  const SharedRuns shared = comparison.shared(comparison.runs());
  const std::vector<RunList> finished = comparison.by_solver(comparison.runs());
  const std::vector<RunList> unfinished = comparison.by_solver(comparison.unfinished());
  RunList with_ratios = comparison.runs();
  std::erase_if(with_ratios, [](const ComparedRun* run) { return !run->over_best; });
  const SharedRuns answered_by_all = comparison.shared(with_ratios);
  Ranking ranking{.solvers = {},
                  .compared_instances = shared.instances.size(),
                  .answered_instances = instances_with(shared, cost_in_time),
                  .ratio_instances = instances_with(shared, ratio_to_best),
                  .complete = comparison.unfinished().empty() &&
                              shared.instances.size() == comparison.instances().size()};

  for (std::size_t at = 0; at < finished.size(); ++at) {
    const RunList& runs = finished[at];
    Scores scores{.solver = comparison.solvers()[at],
                  .version = join(distinct(runs, by_column(&RunResult::solver_version)), ", "),
                  .reads = what_it_reads(runs),
                  .factors = factors_of(runs),
                  .unfinished = unfinished[at].size()};
    count_runs(runs, scores);
    take_statistics(shared.by_solver[at], scores);
    scores.ratios_comparable =
        scores.mean_ratio.value && scores.mean_ratio.instances == ranking.ratio_instances;
    scores.common_ratio = mean_over(answered_by_all.by_solver[at], ratio_to_best);
    ranking.solvers.push_back(scores);

    for (const RunList& repeats : shared.by_solver[at]) {
      ranking.most_repeats = std::max(ranking.most_repeats, repeats.size());
    }
  }
  std::ranges::stable_sort(ranking.solvers, {}, rank_key);
  return ranking;
}

}  // namespace mfasp
