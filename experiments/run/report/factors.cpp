#include "experiments/run/report/factors.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "experiments/run/report/comparison.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

/// A table cuts its ratios off, and a spreadsheet may keep only ten digits of them.
constexpr double rounding = 1 + 1e-9;

void note_worst(std::optional<double>& worst, double value) {
  worst = std::max(worst.value_or(value), value);
}

void check_cover(const RunResult& row, FactorVerdict& verdict) {
  if (!row.cover_size && !row.cover_ratio) return;
  ++verdict.mapped_back;
  bool broken =
      row.cover_size && row.cover_bound && Fraction(*row.cover_size) > row.cover_bound->value();

  if (row.ratio && row.cover_ratio) {
    const bool is_promised = row.bound_applies.value_or(false);
    // The cost of an answer with a tolerance may be a hair below the optimum.
    const double over_f = row.cover_ratio->approximate() / std::max(row.ratio->approximate(), 1.0);
    note_worst(is_promised ? verdict.worst_promised : verdict.worst_unpromised, over_f);
    if (is_promised) ++verdict.promised;
    if (is_promised && over_f > 2 * rounding) broken = true;
  }
  if (broken) ++verdict.broken_covers;
}

/// Our algorithm refuses a graph that fails the theorem's condition, so each answer has this
/// factor. The best known cost stands in for an open optimum, which can only make the check more
/// lenient.
std::optional<double> theorem_2_factor(const ComparedRun& run) {
  const RunResult& row = *run.row;
  const bool has_its_name = row.solver == "opt-approx" || row.solver.starts_with("opt-approx in ");
  const bool is_ours = row.solver_version.empty() || row.solver_version.starts_with("mfasp ");
  if (!has_its_name || !is_ours || !row.vertices) return std::nullopt;

  const double optimum = run.instance->best.value().approximate();
  return std::max(std::min(optimum, std::sqrt(row.vertices->approximate())), 1.0);
}

void check_guarantee(const ComparedRun& run, FactorVerdict& verdict) {
  // An algorithm that was stopped promises nothing.
  const RunResult& row = *run.row;
  if (!row.cost || row.status == RunStatus::timeout || row.status == RunStatus::out_of_memory) {
    return;
  }
  const std::optional<double> factor =
      row.tutte_ones_factor ? row.tutte_ones_factor->approximate() : theorem_2_factor(run);
  if (!factor) return;

  verdict.theorem = row.tutte_ones_factor ? "Theorem 28" : "Theorem 2";
  ++verdict.guaranteed;
  const double allowed = *factor * run.instance->best.value().approximate();
  if (row.cost->approximate() > allowed * rounding) ++verdict.broken_guarantees;
  if (allowed > 0) note_worst(verdict.worst_guaranteed, row.cost->approximate() / allowed);
}

}  // namespace

FactorVerdict factors_of(const RunList& runs) {
  FactorVerdict verdict;
  for (const ComparedRun* run : runs) {
    check_cover(*run->row, verdict);
    check_guarantee(*run, verdict);
  }
  return verdict;
}

}  // namespace mfasp
