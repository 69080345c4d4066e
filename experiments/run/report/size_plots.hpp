// Plots of a measure against the size of the instances, one for each family.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/measures.hpp"

namespace mfasp {

struct SizePlot {
  Plot plot;
  std::string caption;
};

/// Each mark is a solver's median run on the instances of one setting. `axes` has the y axis, the
/// margin's label, and what the names of the files start with. `what` names the measure. Plots
/// without a measured point are left out.
[[nodiscard]] std::vector<SizePlot> size_plots(const SolverComparison& comparison,
                                               const RunList& runs, const Plot& axes,
                                               const Measure& measure, const std::string& what);

/// Drawing takes a while, so only so many families get a plot.
inline constexpr std::size_t most_plotted_families = 30;

void add_size_plots(Page& page, const std::vector<SizePlot>& plots);

}  // namespace mfasp
