// A plot as a script for gnuplot.
#pragma once

#include <string>

#include "experiments/report/plot.hpp"

namespace mfasp {

/// The script carries its data, and has all but the choice of terminal.
[[nodiscard]] std::string gnuplot_script(const Plot& plot);

}  // namespace mfasp
