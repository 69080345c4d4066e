// A plot as a script for gnuplot.
#pragma once

#include <string>

#include "experiments/report/plot.hpp"

namespace mfasp {

/// The script carries its data, and has all but the choice of terminal.
[[nodiscard]] std::string gnuplot_script(const Plot& plot);

/// How much higher than usual the picture must be, so that a margin or a long key takes no room
/// from the axes. It is at least 1.
[[nodiscard]] double relative_height(const Plot& plot);

}  // namespace mfasp
