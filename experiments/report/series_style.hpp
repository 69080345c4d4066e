// How gnuplot draws the series of a plot, so that no two look alike, even in grey print.
#pragma once

#include <string>
#include <vector>

#include "experiments/report/plot.hpp"

namespace mfasp {

struct SeriesLook {
  /// What follows "with" in a plot command.
  std::string curve;
  /// The options for one of its marks.
  std::string mark;
};

/// One for each series. An empty series takes its look too, so a solver has the same in each plot.
[[nodiscard]] std::vector<SeriesLook> looks_of(const Plot& plot);

}  // namespace mfasp
