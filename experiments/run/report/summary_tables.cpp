#include "experiments/run/report/summary_tables.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/factors.hpp"
#include "experiments/run/report/measures.hpp"
#include "experiments/run/report/scores.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp {
namespace {

using Tone = Cell::Tone;

constexpr int ratio_places = 3;
constexpr int second_places = 2;

Cell name_cell(const Scores& scores) { return {scores.solver, Tone::name}; }

Cell count_cell(std::size_t count) { return {concat(count), Tone::number}; }

Cell share_cell(std::size_t count, std::size_t of) {
  return {concat(count, " of ", of), Tone::number};
}

Cell number_cell(const std::optional<double>& value, int places) {
  return {value ? fixed(*value, places) : "-", Tone::number};
}

/// A ratio that is over other instances than its neighbours' stays out of the table.
Cell ratio_cell(const Scores& scores, const Aggregate& ratio) {
  return number_cell(scores.ratios_comparable ? ratio.value : std::nullopt, ratio_places);
}

std::string extent_of(const Aggregate& aggregate) {
  return concat(counted(aggregate.runs, "run"), " on ", counted(aggregate.instances, "instance"));
}

SummaryTable proof_table(const Ranking& ranking) {
  SummaryTable table{"Proofs",
                     {"Solver", "Proved", "False claims", "Runs compared", "PAR2 (s)",
                      "Geometric PAR1 (s)", "Final gap (%)"}};
  std::vector<std::string> without_proof;
  for (const Scores& scores : ranking.solvers) {
    if (scores.proved == 0) without_proof.push_back(scores.solver);
    const std::optional<double>& gap = scores.mean_gap.value;
    table.rows.push_back({name_cell(scores), share_cell(scores.proved, scores.runs),
                          count_cell(scores.false_claims), count_cell(scores.compared_runs),
                          number_cell(scores.par2, second_places),
                          number_cell(scores.geometric_mean, second_places),
                          number_cell(gap ? std::optional(100 * *gap) : std::nullopt, 1)});
  }
  table.notes = {
      "A run has proved its answer if it ended in time with a claim of optimality, and no claim of "
      "its solver is refuted.",
      concat("The means are over the compared runs, which are those on the ",
             counted(ranking.compared_instances, "instance"), " that all solvers have run."),
      "PAR2 is the mean time, where a run without a proof counts as twice the time limit. PAR1 "
      "counts it as the time limit, and is a shifted geometric mean with a shift of 1 s. The final "
      "gap is the mean of (cost - lower bound) / cost, with 100% for a run that lacks either."};
  if (!without_proof.empty()) {
    table.notes.push_back(concat("No proof came from ", join(without_proof, ", "),
                                 ". The times in such a row are only penalties; the table of "
                                 "answers has the measured ones."));
  }
  return table;
}

void note_incomparable_ratios(const Ranking& ranking, SummaryTable& table) {
  std::vector<std::string> items;
  for (const Scores& scores : ranking.solvers) {
    if (!scores.mean_ratio.value || scores.ratios_comparable) continue;
    items.push_back(concat(scores.solver, ' ', fixed(*scores.mean_ratio.value, ratio_places),
                           " (worst ", fixed(scores.worst_ratio.value.value(), ratio_places),
                           ") in ", extent_of(scores.mean_ratio)));
  }
  if (items.empty()) return;
  table.notes.push_back(
      "Mean ratios over fewer instances, which cannot be compared: " + join(items, "; ") + '.');
}

/// Adds nothing if no solver printed its costs.
void add_times_to_best(const Ranking& ranking, SummaryTable& table) {
  const auto has_time = [](const Scores& scores) { return scores.median_seconds_to_best.runs > 0; };
  if (std::ranges::none_of(ranking.solvers, has_time)) return;

  std::vector<std::string> items;
  for (std::size_t at = 0; at < ranking.solvers.size(); ++at) {
    const Scores& scores = ranking.solvers[at];
    const Aggregate& time = scores.median_seconds_to_best;
    const bool is_over_all = time.instances == ranking.answered_instances;
    table.rows[at].push_back(number_cell(is_over_all ? time.value : std::nullopt, second_places));
    if (time.value && !is_over_all) {
      items.push_back(
          concat(scores.solver, ' ', fixed(*time.value, second_places), " s in ", extent_of(time)));
    }
  }
  table.header.emplace_back("Time to best (s)");
  table.notes.emplace_back(
      "The time to best is the median time until a run first printed the cost of its answer.");
  if (!items.empty()) table.notes.back() += " Over fewer instances: " + join(items, "; ") + '.';
}

SummaryTable answer_table(const Ranking& ranking) {
  SummaryTable table{"Answers",
                     {"Solver", "Answered", "Late", "Found the optimum", "Mean ratio",
                      "Worst ratio", "Median time (s)"}};
  for (const Scores& scores : ranking.solvers) {
    table.rows.push_back(
        {name_cell(scores), share_cell(scores.answered, scores.runs), count_cell(scores.late),
         share_cell(scores.found_optimum, scores.optimum_known),
         ratio_cell(scores, scores.mean_ratio), ratio_cell(scores, scores.worst_ratio),
         number_cell(scores.median_seconds.value, second_places)});
  }
  table.notes = {
      "A run has answered if it wrote a valid stabilizer in time. A late answer counts as none. "
      "Optima are counted among the runs on instances whose optimum is known. The time is the "
      "wall-clock time of the compared runs, however they ended.",
      concat(
          "A ratio is an answer's cost over the best known cost. The mean and the worst are over "
          "the answers on ",
          counted(ranking.ratio_instances, "instance"),
          ", and are shown for the solvers that answered all of these.")};
  if (ranking.ratio_instances < ranking.compared_instances) {
    table.notes.back() +=
        " An instance has no ratios if no solver answered it, or if an answer missed a cost of 0.";
  }
  note_incomparable_ratios(ranking, table);
  add_times_to_best(ranking, table);
  return table;
}

/// It sets all solvers side by side, where the table of answers cannot.
SummaryTable common_table(const Ranking& ranking) {
  SummaryTable table{"Answers on common instances",
                     {"Solver", "Instances", "Answers", "Mean ratio"}};
  bool adds_a_ratio = false;
  for (const Scores& scores : ranking.solvers) {
    const Aggregate& ratio = scores.common_ratio;
    if (!ratio.value) continue;
    adds_a_ratio = adds_a_ratio || !scores.ratios_comparable;
    table.rows.push_back({name_cell(scores), count_cell(ratio.instances), count_cell(ratio.runs),
                          number_cell(ratio.value, ratio_places)});
  }
  if (!adds_a_ratio) table.rows.clear();
  table.notes = {
      "These are the instances that all of these solvers have answered, which may be the easier "
      "ones."};
  return table;
}

SummaryTable repeat_table(const Ranking& ranking) {
  SummaryTable table{"Repeats",
                     {"Solver", "Best ratio", "Median ratio", "Ratio spread", "Best time (s)",
                      "Median time (s)", "Time spread (s)"}};
  if (ranking.most_repeats <= 1) return table;

  for (const Scores& scores : ranking.solvers) {
    const RepeatScores& ratio = scores.repeated_ratio;
    const RepeatScores& seconds = scores.repeated_seconds;
    const auto time_cell = [&](const Aggregate& time) {
      const bool is_over_all = time.instances == ranking.compared_instances;
      return number_cell(is_over_all ? time.value : std::nullopt, second_places);
    };
    table.rows.push_back({name_cell(scores), ratio_cell(scores, ratio.best),
                          ratio_cell(scores, ratio.median), ratio_cell(scores, ratio.spread),
                          time_cell(seconds.best), time_cell(seconds.median),
                          time_cell(seconds.spread)});
  }
  table.notes = {concat("Each solver has up to ", ranking.most_repeats,
                        " runs on an instance. Of these we take the best, the median, and the "
                        "spread from the best to the worst. The table has their means, over ",
                        counted(ranking.ratio_instances, "instance"), " for the ratios and over ",
                        ranking.compared_instances,
                        " for the times. Runs without an answer have no ratio.")};
  return table;
}

SummaryTable cover_table(const Ranking& ranking) {
  SummaryTable table{"Factors of the reductions",
                     {"Solver", "Mapped back", "Broke the bound", "Answers with bound 2f",
                      "Largest cover ratio / f"}};
  const auto is_unpromised = [](const Scores& of) {
    return of.factors.worst_unpromised.has_value();
  };
  const bool has_unpromised = std::ranges::any_of(ranking.solvers, is_unpromised);
  if (has_unpromised) table.header.emplace_back("The same for other answers");

  for (const Scores& scores : ranking.solvers) {
    const FactorVerdict& factors = scores.factors;
    if (factors.mapped_back == 0) continue;
    table.rows.push_back({name_cell(scores), count_cell(factors.mapped_back),
                          count_cell(factors.broken_covers), count_cell(factors.promised),
                          number_cell(factors.worst_promised, ratio_places)});
    if (has_unpromised) {
      table.rows.back().push_back(number_cell(factors.worst_unpromised, ratio_places));
    }
  }
  table.notes = {
      "This table tests the reductions, and does not rank the solvers. Each valid answer on a "
      "reduced graph was mapped back to a cover of its source. f is the answer's cost over the "
      "optimum, and the cover ratio is the cover's size over the least. Both need a known optimum.",
      "A reduction with enough copies promises a cover ratio of at most 2f. For those answers, the "
      "cover ratio divided by f must be at most 2.",
      "A cover breaks the bound if it breaks that promise, or is larger than the answer's cost "
      "allows."};
  return table;
}

SummaryTable guarantee_table(const Ranking& ranking) {
  SummaryTable table{
      "Factors of the algorithms",
      {"Solver", "Guarantee", "Runs checked", "Broke the factor", "Worst ratio / factor"}};
  for (const Scores& scores : ranking.solvers) {
    const FactorVerdict& factors = scores.factors;
    if (factors.guaranteed == 0) continue;
    table.rows.push_back({name_cell(scores),
                          {factors.theorem},
                          count_cell(factors.guaranteed),
                          count_cell(factors.broken_guarantees),
                          number_cell(factors.worst_guaranteed, ratio_places)});
  }
  table.notes = {
      "Theorem 2 promises the lesser of the optimum and the square root of the number of vertices. "
      "Theorem 28 promises k/2 + 1. A run is checked if it ended in time on a graph that meets the "
      "theorem's condition. The best known cost stands in for an open optimum."};
  return table;
}

}  // namespace

std::vector<SummaryTable> summary_tables(const Ranking& ranking) {
  std::vector<SummaryTable> all{proof_table(ranking),     answer_table(ranking),
                                common_table(ranking),    cover_table(ranking),
                                guarantee_table(ranking), repeat_table(ranking)};
  std::erase_if(all, [](const SummaryTable& table) { return table.rows.empty(); });
  return all;
}

std::string setting_of(const SolverComparison& comparison) {
  const auto time_limit = [](const ComparedRun& run) {
    return tables::text_of(run.row->time_limit);
  };
  const std::string limits = join(distinct(comparison.runs(), time_limit), " or ");
  return concat(counted(comparison.solvers().size(), "solver"), " on ",
                counted(comparison.instances().size(), "instance"),
                limits.empty() ? "" : concat(", with a limit of ", limits, " s a run"),
                ". Every answer was verified in exact arithmetic. Lower bounds are as the solvers "
                "state them.");
}

std::vector<std::string> summary_warnings(const SolverComparison& comparison,
                                          const Ranking& ranking) {
  std::vector<std::string> warnings;
  if (const std::size_t lost = comparison.unfinished().size(); lost > 0) {
    warnings.push_back(concat("the experiment is incomplete: ", lost, " of ",
                              counted(lost + comparison.runs().size(), "run"),
                              " did not finish, which counts against no solver; the same 'mfasp "
                              "run' resumes it"));
  }
  if (ranking.compared_instances < comparison.instances().size()) {
    warnings.push_back(
        concat("only ", ranking.compared_instances, " of ",
               counted(comparison.instances().size(), "instance"),
               " are common to all solvers, and each mean in the summary is over those"));
  }
  for (const Scores& scores : ranking.solvers) {
    const std::string solver = "solver " + in_quotes(scores.solver);
    if (scores.false_claims > 0) {
      warnings.push_back(concat(solver, " made ", counted(scores.false_claims, "false claim"),
                                " of optimality, so all its proofs and lower bounds are void"));
    }
    if (scores.factors.violations() > 0) {
      warnings.push_back(concat(solver, " has ", counted(scores.factors.violations(), "violation"),
                                " of a proved factor"));
    }
  }
  return warnings;
}

std::string as_sentence(std::string notice) {
  notice.at(0) = static_cast<char>(std::toupper(static_cast<unsigned char>(notice[0])));
  return notice + '.';
}

}  // namespace mfasp
