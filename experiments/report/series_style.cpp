#include "experiments/report/series_style.hpp"

#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/plot.hpp"

namespace mfasp {
namespace {

std::string colour_of(std::size_t number) {
  // Okabe and Ito's colours, and then some of Paul Tol's.
  constexpr std::array colours{"#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9",
                               "#555555", "#882255", "#999933", "#332288", "#EE3377", "#44AA99"};
  if (number < colours.size()) return concat('\'', colours[number], '\'');

  // Steps of the golden ratio around the hues never return to the same one.
  constexpr double golden = 0.618034;
  const double hue = std::fmod(golden * static_cast<double>(number), 1);
  return concat("hsv2rgb(", fixed(hue, 4), ",0.9,0.65)");
}

std::string point_type_of(std::size_t number) {
  // Open marks come first, since they hide less of each other. Pentagons look much like circles.
  constexpr std::array shapes{6, 2, 8, 4, 12, 1, 10, 3, 9, 5, 7, 11, 14, 15};
  constexpr std::string_view letters = "ABCDEFGHJKLMNPQRSTUVWYZabdefghkmnqrt23456789";
  const std::size_t at = number % (shapes.size() + letters.size());
  if (at < shapes.size()) return concat(shapes[at]);
  return concat('\'', letters[at - shapes.size()], '\'');
}

SeriesLook look_of(Series::Style style, std::size_t number) {
  constexpr std::size_t dash_types = 5;
  const std::string colour = " lc rgb " + colour_of(number);
  const std::string mark = concat(" pt ", point_type_of(number), " ps 0.8 lw 1.6", colour);
  const std::string dash = concat(" dt ", 1 + number % dash_types);

  switch (style) {
    case Series::Style::points:
      return {"points" + mark, mark};
    case Series::Style::line:
      return {concat("linespoints", dash, mark), mark};
    case Series::Style::steps:
      return {concat("steps lw 2", dash, colour), mark};
    case Series::Style::record:
      return {"points pt 13 ps 0.9 lc rgb 'black'", mark};
    case Series::Style::bound:
      break;
  }
  return {concat("lines lw 1.5 dt ", number == 0 ? 2 : 1, " lc rgb 'black'"), mark};
}

}  // namespace

std::vector<SeriesLook> looks_of(const Plot& plot) {
  std::vector<SeriesLook> looks;
  std::size_t bounds = 0;
  std::size_t others = 0;
  for (const Series& series : plot.series) {
    std::size_t& taken = series.style == Series::Style::bound ? bounds : others;
    looks.push_back(look_of(series.style, taken));
    ++taken;
  }
  return looks;
}

}  // namespace mfasp
