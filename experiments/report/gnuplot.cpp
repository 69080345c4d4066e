#include "experiments/report/gnuplot.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/plot.hpp"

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

std::string style_of(const Series& series, std::size_t number) {
  // Okabe and Ito's colours, each with its own mark and dash for grey print.
  constexpr std::array<const char*, 7> colours{"#0072B2", "#D55E00", "#009E73", "#CC79A7",
                                               "#E69F00", "#56B4E9", "#555555"};
  constexpr std::array<int, 7> marks{6, 2, 8, 4, 12, 1, 10};
  constexpr std::size_t dash_types = 5;
  const std::string colour = concat(" lc rgb '", colours[number % colours.size()], "'");
  const std::string mark = concat(" pt ", marks[number % marks.size()], " ps 0.8 lw 1.6");
  const std::string dash = concat(" dt ", 1 + number % dash_types);

  switch (series.style) {
    case Series::Style::points:
      return "points" + mark + colour;
    case Series::Style::line:
      return concat("linespoints", mark, dash, colour);
    case Series::Style::steps:
      return concat("steps lw 2", dash, colour);
    case Series::Style::record:
      return "points pt 13 ps 0.9 lc rgb 'black'";
    case Series::Style::bound:
      break;
  }
  return concat("lines lw 1.5 dt ", number == 0 ? 2 : 1, " lc rgb 'black'");
}

using Point = std::pair<double, double>;

/// The values that one axis must show.
struct Axis {
  const char* name;
  bool log;
  double low = 1e300;
  double high = -1e300;
};

Axis axis_of(const Plot& plot, Axis axis, double Point::*coordinate) {
  for (const Series& series : plot.series) {
    for (const Point& point : series.points) {
      if (point.first > plot.most_x) continue;
      axis.low = std::min(axis.low, point.*coordinate);
      axis.high = std::max(axis.high, point.*coordinate);
    }
  }
  return axis;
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

std::string axes_of(const Plot& plot) {
  const Axis x = axis_of(plot, {"x", plot.log_x}, &Point::first);
  const Axis y = axis_of(plot, {"y", plot.log_y}, &Point::second);
  return concat(x.log ? "set logscale x\n" : "", y.log ? "set logscale y\n" : "",
                "set format '%g'\n", log_ticks(x), log_ticks(y), range_of(x), range_of(y));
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

/// Each point that is shown, once.
std::string data_block(const std::string& name, const Series& series, double most_x) {
  std::string block = name + " << END\n";
  std::set<Point> drawn;
  for (const Point& point : series.points) {
    if (point.first <= most_x && drawn.insert(point).second) {
      block += concat(fixed(point.first, 7), ' ', fixed(point.second, 7), '\n');
    }
  }
  return block + "END\n";
}

std::string curves_of(const Plot& plot) {
  std::string data;
  std::vector<std::string> curves;
  std::size_t bounds = 0;
  std::size_t others = 0;
  for (const Series& series : plot.series) {
    // An empty series takes its style too, so that a solver looks the same in each plot.
    std::size_t& styles_taken = series.style == Series::Style::bound ? bounds : others;
    const std::string style = style_of(series, styles_taken);
    ++styles_taken;
    if (series.points.empty()) continue;

    const std::string name = concat("$data", curves.size());
    data += data_block(name, series, plot.most_x);
    curves.push_back(concat(name, " with ", style, " title ", literal(series.name)));
  }
  return concat(data, "plot ", join(curves, ", \\\n     "), '\n');
}

}  // namespace

std::string gnuplot_script(const Plot& plot) {
  return labels_of(plot) + axes_of(plot) + categories_of(plot) + curves_of(plot);
}

}  // namespace mfasp
