// The figures by which a report ranks solvers. None rewards giving up, lying or answering late.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/factors.hpp"
#include "experiments/run/report/measures.hpp"

namespace mfasp {

/// Means over the instances: of the best of each one's repeats, of their median, and of their worst
/// less their best.
struct RepeatScores {
  Aggregate best;
  Aggregate median;
  Aggregate spread;
};

struct Scores {
  std::string solver{};
  std::string version{};
  /// As in "source model as mps".
  std::string reads{};

  // Counts of all its finished runs.
  std::size_t runs = 0;
  std::size_t answered = 0;
  std::size_t late = 0;
  std::size_t proved = 0;
  std::size_t false_claims = 0;
  std::size_t found_optimum = 0;
  /// The runs on instances whose optimum is known, which is the most that found_optimum can be.
  std::size_t optimum_known = 0;
  FactorVerdict factors{};

  std::size_t unfinished = 0;

  // Statistics of its runs on the instances that all solvers have run.
  std::size_t compared_runs = 0;
  std::size_t compared_instances = 0;
  /// The mean time, with twice the limit for a run without a proof.
  std::optional<double> par2{};
  /// With the limit for a run without a proof, and a shift of 1 s.
  std::optional<double> geometric_mean{};
  Aggregate mean_gap{};
  Aggregate median_seconds{};
  Aggregate median_seconds_to_best{};
  Aggregate mean_ratio{};
  Aggregate worst_ratio{};
  /// Whether its ratios are over all the instances on which any solver has one.
  bool ratios_comparable = false;
  /// Its mean ratio on the instances that each solver with any ratio has answered.
  Aggregate common_ratio{};
  RepeatScores repeated_ratio{};
  RepeatScores repeated_seconds{};
};

struct Ranking {
  /// The best first: by PAR2, and then by the ratios. Solvers with a false claim come last.
  std::vector<Scores> solvers;
  /// Those that all solvers have run, and those of them that have an answer, or a ratio.
  std::size_t compared_instances = 0;
  std::size_t answered_instances = 0;
  std::size_t ratio_instances = 0;
  /// The most runs of one solver on one of them.
  std::size_t most_repeats = 0;
  /// Whether every run has finished, and every solver has run on every instance.
  bool complete = true;
};

[[nodiscard]] Ranking ranking_of(const SolverComparison& comparison);

}  // namespace mfasp
