#include "experiments/report/plot.hpp"

#include <algorithm>
#include <string>

namespace mfasp {

Series& Plot::of(const std::string& series_name, Series::Style style) {
  const auto found = std::ranges::find(series, series_name, &Series::name);
  if (found != series.end()) return *found;
  return series.emplace_back(Series{series_name, style});
}

bool Plot::empty() const {
  return std::ranges::all_of(
      series, [](const Series& one) { return one.points.empty() || !one.is_measured(); });
}

}  // namespace mfasp
