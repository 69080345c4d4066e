// The shapes that the sections of a report share: tables with a column for each solver, and plots
// with a series for each.
#pragma once

#include <functional>
#include <string>

#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp {

/// A row for each value of `key`, with the `label` of its first run. `cell` gets the runs of one
/// solver in one row, of which there is at least one.
void add_table_by_solver(Page& page, const SolverComparison& comparison, const RunKey& key,
                         const RunKey& label, const std::function<Cell(const RunList&)>& cell);

/// The plot with an empty series for each solver, so that each has its usual colour and mark.
[[nodiscard]] Plot with_solvers(const SolverComparison& comparison, Plot plot,
                                Series::Style style = Series::Style::points);

/// The x of each point is a factor of at least 1. Its y becomes the share of instances up to it.
[[nodiscard]] Plot as_profile(const SolverComparison& comparison, Plot factors);

/// The name of the files of a panel's plot, as in "time-by-size-steiner".
[[nodiscard]] std::string panel_plot_name(const std::string& prefix, std::string panel);

/// A run's place on a logarithmic axis of edges.
[[nodiscard]] double size_on_axis(const BigCount& edges);

}  // namespace mfasp
