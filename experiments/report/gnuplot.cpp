#include "experiments/report/gnuplot.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/report/series_style.hpp"

namespace mfasp {
namespace {

/// gnuplot's rules for quotes within quotes differ between its passes over a line, so no character
/// that any pass looks for is left as it is. An octal escape that starts with 0 has four digits.
std::string literal(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const auto code = static_cast<unsigned char>(c);
    if (std::string_view("\"'`\\@#").find(c) != std::string_view::npos) {
      quoted += concat("\\0", code / 64, code / 8 % 8, code % 8);
    } else {
      quoted += is_control(c) ? ' ' : c;
    }
  }
  return quoted + '"';
}

using Point = std::pair<double, double>;

/// The values that one axis must show.
struct Axis {
  const char* name;
  bool log;
  double low = 1e300;
  double high = -1e300;

  void include(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  /// In which of so many equal parts of the axis the value lies.
  [[nodiscard]] long part_of(double value, double parts) const {
    if (high <= low) return 0;
    const double share =
        log ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
    return std::lround(share * parts);
  }
};

struct Axes {
  Axis x;
  Axis y;
};

Axes axes_of(const Plot& plot) {
  Axes axes{{"x", plot.log_x}, {"y", plot.log_y}};
  for (const Series& series : plot.series) {
    for (const auto& [x, y] : series.points) {
      if (x > plot.most_x) continue;
      axes.x.include(x);
      axes.y.include(y);
    }
    for (const double x : series.in_margin) axes.x.include(x);
  }
  return axes;
}

bool is_drawn(const Series& series) { return !series.points.empty() || !series.in_margin.empty(); }

void set_side_by_side(Plot& plot) {
  // The series fill this share of a category's width.
  constexpr double spread = 0.7;
  const auto count = static_cast<double>(std::ranges::count_if(plot.series, is_drawn));
  double position = 0.5;
  for (Series& series : plot.series) {
    for (Point& point : series.points) point.first += spread * (position / count - 0.5);
    if (is_drawn(series)) position += 1;
  }
}

/// Each distribution starts from 0, and runs on past the last step of any, so that this shows.
void complete_steps(Plot& plot) {
  const Axis x = axes_of(plot).x;
  const double end = x.log ? x.high * std::pow(x.high / x.low, 0.1)
                           : x.high + std::max((x.high - x.low) / 10, x.high / 100);
  for (Series& series : plot.series) {
    if (series.style != Series::Style::steps || series.points.empty()) continue;
    const Point last(end, series.points.back().second);
    series.points.push_back(last);
    series.points.insert(series.points.begin(), {x.low, 0});
  }
}

// Heights, in lines of text.
constexpr double usual_lines = 24;
constexpr double lines_of_title = 2;
constexpr double lines_per_margin_row = 0.7;

/// With a gap below it. It has a row for each series that needs one.
double lines_of_margin(const Plot& plot) {
  const auto rows = std::ranges::count_if(
      plot.series, [](const Series& series) { return !series.in_margin.empty(); });
  return rows == 0 ? 0 : lines_per_margin_row * static_cast<double>(rows + 1);
}

/// An estimate, since gnuplot arranges the key.
double lines_of_key(const Plot& plot) {
  constexpr double characters_per_line = 56;
  constexpr double characters_of_sample = 6;
  double entries = 0;
  double widest = 0;
  for (const Series& series : plot.series) {
    if (!is_drawn(series)) continue;
    entries += 1;
    widest = std::max(widest, static_cast<double>(series.name.size()));
  }
  const double columns = std::floor(characters_per_line / (widest + characters_of_sample));
  return std::ceil(entries / std::max(columns, 1.0));
}

/// A short logarithmic axis would otherwise show hardly a number.
std::string log_ticks(const Axis& axis) {
  if (!axis.log) return "";

  const bool has_long_numbers = axis.high > 1e6;
  const bool spans_a_decade = axis.high > 15 * axis.low;
  const bool spans_several_decades = axis.high > 300 * axis.low;
  if (has_long_numbers && spans_a_decade) return concat("set format ", axis.name, " '1e%T'\n");
  if (spans_several_decades) return "";

  const std::vector<double> digits = has_long_numbers || spans_a_decade
                                         ? std::vector{1., 2., 5.}
                                         : std::vector{1., 1.5, 2., 3., 4., 5., 7.};
  std::vector<std::string> ticks;
  for (double decade = 1e-4; decade < 2 * axis.high; decade *= 10) {
    for (const double digit : digits) ticks.push_back(fixed(digit * decade, 5));
  }
  return concat("set ", axis.name, "tics (", join(ticks, ", "), ")\n");
}

/// The values with a margin, so that the range is never empty and always holds a tick.
std::string range_of(const Axis& axis) {
  constexpr double margin_share = 0.04;
  // Wider than the gap between two ticks, which is at most from 2 to 5.
  constexpr double least_log_span = 2.6;

  double low = axis.low;
  double high = axis.high;
  if (axis.log) {
    const double factor =
        std::max(std::sqrt(least_log_span * low / high), std::pow(high / low, margin_share));
    low /= factor;
    high *= factor;
  } else {
    const double margin = high > low ? (high - low) / (1 / margin_share) : 0.5;
    low -= margin;
    high += margin;
  }
  return concat("set ", axis.name, "range [", fixed(low, 9), ':', fixed(high, 9), "]\n");
}

std::string labels_of(const Plot& plot) {
  return concat("set encoding utf8\nset termoption noenhanced\nset title ", literal(plot.title),
                "\nset xlabel ", literal(plot.x_label), "\nset ylabel ", literal(plot.y_label),
                "\nset key below Left reverse height 1 samplen 2.5\n"
                "set grid lc rgb '#dddddd' lt 1\n");
}

std::string scales_of(const Plot& plot, const Axes& axes) {
  // Up to here, gnuplot would put ticks between the whole numbers.
  constexpr double longest_with_halves = 10;
  const auto& [x, y] = axes;
  const bool needs_unit_ticks = plot.whole_x && x.high - x.low <= longest_with_halves;
  return concat(x.log ? "set logscale x\n" : "", y.log ? "set logscale y\n" : "",
                "set format '%g'\n", needs_unit_ticks ? "set xtics 1\n" : "", log_ticks(x),
                log_ticks(y), range_of(x), range_of(y));
}

std::string categories_of(const Plot& plot) {
  if (plot.categories.empty()) return "";

  std::vector<std::string> ticks;
  for (std::size_t at = 0; at < plot.categories.size(); ++at) {
    ticks.push_back(concat(literal(replace_all(plot.categories[at], "%", "%%")), ' ', at));
  }
  return concat("set xrange [-0.6:", ticks.size(), "-0.4]\nset xtics rotate by 40 right (",
                join(ticks, ", "), ")\n");
}

// About so many fit beside each other.
constexpr double marks_along_axis = 50;
constexpr double steps_along_axis = 400;

/// A grey band between the title and the frame, with a row of marks for each series.
std::string margin_of(const Plot& plot, const Axis& x_axis, const std::vector<SeriesLook>& looks) {
  const double margin = lines_of_margin(plot);
  if (margin == 0) return "";
  const double all_lines = usual_lines * relative_height(plot);
  const auto below_top = [&](double lines) { return " screen " + fixed(1 - lines / all_lines, 4); };

  const double band = margin - lines_per_margin_row / 2;
  std::string script = concat(
      "unset title\nset label ", literal(plot.title), " at graph 0.5,",
      below_top(lines_of_title / 2), " center\nset lmargin 11\nset tmargin at",
      below_top(lines_of_title + margin), "\nset object rectangle from graph 0,",
      below_top(lines_of_title), " to graph 1,", below_top(lines_of_title + band),
      " noclip behind fc rgb '#eeeeee' fs solid noborder\nset label ", literal(plot.margin_label),
      " at graph -0.015,", below_top(lines_of_title + band / 2), " right\n");

  double row = lines_of_title + lines_per_margin_row * 0.75;
  for (std::size_t at = 0; at < plot.series.size(); ++at) {
    std::set<long> taken;
    for (const double x : plot.series[at].in_margin) {
      if (!taken.insert(x_axis.part_of(x, marks_along_axis)).second) continue;
      script += concat("set label '' at first ", fixed(x, 7), ',', below_top(row), " point",
                       looks[at].mark, " front\n");
    }
    if (!taken.empty()) row += lines_per_margin_row;
  }
  return script;
}

bool is_crowded(const Plot& plot) {
  constexpr std::size_t most_uncrowded = 2000;
  std::size_t points = 0;
  for (const Series& series : plot.series) points += series.points.size();
  return points > most_uncrowded;
}

/// Each point that is shown, once. In a crowded plot, one point stands for those that it overlaps.
std::string data_block(const std::string& name, const Series& series, const Plot& plot,
                       const Axes& axes) {
  const bool thins_out = is_crowded(plot);
  const double parts = series.style == Series::Style::steps ? steps_along_axis : marks_along_axis;

  std::string block = name + " << END\n";
  std::set<Point> drawn;
  for (const auto& [x, y] : series.points) {
    if (x > plot.most_x) continue;
    const Point place =
        thins_out ? Point(axes.x.part_of(x, parts), axes.y.part_of(y, parts)) : Point(x, y);
    // A curve keeps its end, which is its total.
    const bool is_last = thins_out && Point(x, y) == series.points.back();
    if (drawn.insert(place).second || is_last) block += concat(fixed(x, 7), ' ', fixed(y, 7), '\n');
  }
  return block + "END\n";
}

std::string curves_of(const Plot& plot, const Axes& axes, const std::vector<SeriesLook>& looks) {
  std::string data;
  std::vector<std::string> curves;
  for (std::size_t at = 0; at < plot.series.size(); ++at) {
    const Series& series = plot.series[at];
    if (!is_drawn(series)) continue;

    const std::string name = series.points.empty() ? "keyentry" : concat("$data", curves.size());
    if (!series.points.empty()) data += data_block(name, series, plot, axes);
    curves.push_back(concat(name, " with ", looks[at].curve, " title ", literal(series.name)));
  }
  return concat(data, "plot ", join(curves, ", \\\n     "), '\n');
}

}  // namespace

std::string gnuplot_script(const Plot& plot) {
  Plot drawn = plot;
  if (!drawn.categories.empty()) set_side_by_side(drawn);
  complete_steps(drawn);

  const Axes axes = axes_of(drawn);
  const std::vector<SeriesLook> looks = looks_of(drawn);
  return labels_of(drawn) + scales_of(drawn, axes) + categories_of(drawn) +
         margin_of(drawn, axes.x, looks) + curves_of(drawn, axes, looks);
}

double relative_height(const Plot& plot) {
  constexpr double usual_lines_of_key = 2;
  // The names of categories stand aslant below the axis.
  const double lines_of_names = plot.categories.empty() ? 0 : 3;
  const double more_lines = lines_of_margin(plot) + lines_of_names +
                            std::max(lines_of_key(plot) - usual_lines_of_key, 0.0);
  return 1 + more_lines / usual_lines;
}

}  // namespace mfasp
