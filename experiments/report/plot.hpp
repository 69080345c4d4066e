// What a plot shows, apart from how it is drawn.
#pragma once

#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace mfasp {

struct Series {
  /// `steps` is a distribution: it rises from 0, and stays level after its last point.
  enum class Style { points, line, steps, bound, record };
  std::string name;
  Style style = Style::points;
  std::vector<std::pair<double, double>> points{};
  /// The x of the marks that have no y. They stand in the plot's margin, which has no scale.
  std::vector<double> in_margin{};

  /// The curve of a bound is not. It is drawn, but left out of the CSV file.
  [[nodiscard]] bool is_measured() const { return style != Style::bound; }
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
  /// If given, names for x = 0, 1, 2, ... The series stand side by side at each.
  std::vector<std::string> categories{};
  /// Points further right are left out of the picture.
  double most_x = std::numeric_limits<double>::max();
  /// What a mark in the margin means, such as "no proof".
  std::string margin_label{};
  /// Whether x is a count, so that its axis shows only whole numbers.
  bool whole_x = false;

  /// The series of this name, which is added if it is new.
  Series& of(const std::string& series_name, Series::Style style = Series::Style::points);
  /// Whether it has no measured point.
  [[nodiscard]] bool empty() const;
};

}  // namespace mfasp
