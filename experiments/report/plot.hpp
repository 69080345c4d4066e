// What a plot shows, apart from how it is drawn.
#pragma once

#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace mfasp {

struct Series {
  enum class Style { points, line, steps, bound, record };
  std::string name;
  Style style = Style::points;
  std::vector<std::pair<double, double>> points{};
};

struct Plot {
  /// The name of its files.
  std::string name;
  std::string title;
  std::string x_label;
  std::string y_label;
  bool log_x = false;
  bool log_y = false;
  std::vector<Series> series{};
  /// If given, names for x = 0, 1, 2, ...
  std::vector<std::string> categories{};
  /// Points further right are left out of the picture.
  double most_x = std::numeric_limits<double>::max();

  /// The series of this name, which is added if it is new.
  Series& of(const std::string& series_name, Series::Style style = Series::Style::points);
  [[nodiscard]] bool empty() const;
};

}  // namespace mfasp
