// The shapes that the sections of a report share: tables with a column for each solver, and plots
// with a series for each.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/measures.hpp"

namespace mfasp {

/// A row for each group, but only as many as a browser shows with ease. `header` names the columns
/// before the solvers', and `row_of` gives all cells of a group's row.
void add_table_by_solver(Page& page, const SolverComparison& comparison,
                         std::vector<std::string> header, const std::vector<RunGroup>& groups,
                         const std::function<std::vector<Cell>(const RunGroup&)>& row_of);

/// The plot with an empty series for each solver, in their order, so that each has its usual look.
[[nodiscard]] Plot with_solvers(const SolverComparison& comparison, Plot plot,
                                Series::Style style = Series::Style::points);

/// For each solver and each shared instance, the measure of its median run, if that has one.
using Medians = std::vector<std::vector<std::optional<double>>>;

[[nodiscard]] Medians medians_of(const SharedRuns& shared, const Measure& measure);

/// For each solver, the share of the `instances` on which its factor is at most x.
[[nodiscard]] Plot profile_of(const SolverComparison& comparison, const Plot& axes,
                              const Medians& factors, std::size_t instances);

/// A sentence for a caption on what medians_of() takes.
[[nodiscard]] std::string note_on_medians(const SharedRuns& shared);

}  // namespace mfasp
