#include "experiments/report/page.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/linux/run_program.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/report/csv_table.hpp"
#include "experiments/report/gnuplot.hpp"
#include "experiments/report/plot.hpp"
#include "io/bytes/output.hpp"
#include "io/text/markup.hpp"

namespace mfasp {
namespace {

constexpr const char* style = R"(
body { font: 15px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 1180px; margin: 2em auto; padding: 0 1em; }
h2 { margin-top: 1.8em; border-bottom: 1px solid #ccc; }
p { max-width: 62em; }
.scroll { overflow-x: auto; width: calc(50% + 50vw - 2em); min-width: 100%; }
table { border-collapse: collapse; font-size: 14px; margin: 1em 0; }
th, td { padding: 5px 9px; border-bottom: 1px solid #e2e2e2; text-align: left; vertical-align: top; }
th { background: #f2f2f2; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.name, .good, .expected, .bad { font-weight: 600; }
td.name, td.good, td.expected, td.bad { white-space: nowrap; }
.good { background: #e3f3e6; } .expected { background: #fdf1d6; } .bad { background: #fbdada; }
.code { font: 12px/1.5 monospace; overflow-wrap: anywhere; }
p.good, p.bad { padding: 0.8em 1em; }
figure { display: inline-block; vertical-align: top; width: 570px; max-width: 100%; margin: 1em 10px 1em 0; }
figure svg { width: 100%; height: auto; }
figure svg defs > * { stroke-width: 0.35; }
figcaption, .note { font-size: 13px; color: #444; }
td small { display: block; color: #555; font-weight: 400; }
)";

constexpr double gnuplot_seconds = 60;
constexpr int status_of_a_missing_program = 127;
constexpr int decimal_places = 6;

/// The style sheet's class for each Cell::Tone, in its order.
constexpr std::array tone_classes{"plain", "number", "name", "good", "expected", "bad", "code"};

std::string svg_terminal(const Plot& plot) {
  return concat("set terminal svg size 570,", fixed(430 * relative_height(plot), 0),
                " font 'sans-serif,12' background 'white'\n");
}

std::string pdf_terminal(const Plot& plot) {
  return concat("set terminal pdfcairo size 5in,", fixed(3.8 * relative_height(plot), 2),
                "in font 'Helvetica,12'\n");
}

/// The picture without its XML prologue, and with ids that no other plot on the page has.
std::string embeddable(const std::string& svg, const std::string& name) {
  std::string body = svg.substr(std::min(svg.find("<svg"), svg.size()));
  for (const char* use : {"id='", "id=\"", "href='#", "href=\"#"}) {
    body = replace_all(body, use, concat(use, name, '-'));
  }
  return body;
}

struct PlottedPoint {
  std::string series;
  double x;
  double y;
};

std::vector<PlottedPoint> points_of(const Plot& plot) {
  std::vector<PlottedPoint> points;
  for (const Series& series : plot.series) {
    if (!series.is_measured()) continue;
    for (const auto& [x, y] : series.points) points.push_back({series.name, x, y});
  }
  return points;
}

OutputColumns<PlottedPoint> point_columns(const Plot& plot) {
  const auto x_of = [&plot](const PlottedPoint& point) {
    if (plot.categories.empty()) return fixed(point.x, decimal_places);
    return plot.categories.at(static_cast<std::size_t>(point.x));
  };
  return {
      {"series", [](const PlottedPoint& point) { return point.series; }},
      {"x", x_of},
      {"y", [](const PlottedPoint& point) { return fixed(point.y, decimal_places); }},
  };
}

/// A sentence for the caption, or nothing if the picture has all points.
std::string note_on_hidden_points(const std::vector<PlottedPoint>& points, double most_x) {
  const auto hidden =
      std::ranges::count_if(points, [&](const PlottedPoint& point) { return point.x > most_x; });
  if (hidden == 0) return "";
  return concat(" Not shown: ", counted(static_cast<std::size_t>(hidden), "point"), " beyond ",
                fixed(most_x, 0), " on the horizontal axis.");
}

}  // namespace

Page::Page(std::string folder, const std::string& title)
    : folder_(std::move(folder)),
      html_(concat(
          "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>",
          xml_escaped(title), "</title>\n<style>", style, "</style>\n</head>\n<body>\n<h1>",
          xml_escaped(title), "</h1>\n")) {}

void Page::heading(const std::string& text) { html_ += "<h2>" + xml_escaped(text) + "</h2>\n"; }

void Page::paragraph(const std::string& text) { html_ += "<p>" + xml_escaped(text) + "</p>\n"; }

void Page::note(const std::string& text) {
  html_ += "<p class=\"note\">" + xml_escaped(text) + "</p>\n";
}

void Page::banner(const std::string& text, bool good) {
  html_ += concat("<p class=\"", good ? "good" : "bad", "\">", xml_escaped(text), "</p>\n");
}

void Page::table(const std::vector<std::string>& header,
                 const std::vector<std::vector<Cell>>& rows) {
  html_ += "<div class=\"scroll\"><table>\n<tr>";
  for (std::size_t at = 0; at < header.size(); ++at) {
    const bool number = !rows.empty() && rows[0][at].tone == Cell::Tone::number;
    html_ += concat(number ? "<th class=\"number\">" : "<th>", xml_escaped(header[at]), "</th>");
  }
  for (const std::vector<Cell>& row : rows) {
    html_ += "</tr>\n<tr>";
    for (const auto& [text, tone, small] : row) {
      const std::string below = small.empty() ? "" : " <small>" + xml_escaped(small) + "</small>";
      html_ += concat("<td class=\"", tone_classes[static_cast<std::size_t>(tone)], "\">",
                      xml_escaped(text), below, "</td>");
    }
  }
  html_ += "</tr>\n</table></div>\n";
}

void Page::picture(const std::string& svg, const std::string& name, const std::string& caption) {
  html_ += concat("<figure>", embeddable(svg, name), "<figcaption>", xml_escaped(caption),
                  "</figcaption></figure>\n");
}

std::string Page::drawn(const std::string& script) {
  // Without a file's name, gnuplot would read its input byte by byte.
  const Finished run =
      run_program({"gnuplot", "--default-settings", "/dev/stdin"}, script, Stop(gnuplot_seconds));
  if (run.status == 0 && !run.out.empty()) return run.out;

  if (run.status == status_of_a_missing_program) {
    warnings_.emplace_back(
        "the plots need gnuplot (Debian: apt install gnuplot-nox); the tables are complete");
  } else {
    warnings_.push_back(concat("gnuplot failed: ", trim(run.error)));
  }
  return "";
}

void Page::plot(const Plot& plot, const std::string& caption) {
  if (plot.empty()) return;

  const std::vector<PlottedPoint> points = points_of(plot);
  const std::string full_caption = caption + note_on_hidden_points(points, plot.most_x);
  const std::string script = gnuplot_script(plot);
  const std::string stem = folder_ + "/plots/" + plot.name;
  make_directory(folder_ + "/plots");
  write_csv_table(stem + ".csv", point_columns(plot), points);
  write_file(stem + ".txt", full_caption + '\n');
  write_file(stem + ".gp", pdf_terminal(plot) + script);

  const std::string svg = drawn(svg_terminal(plot) + script);
  if (svg.empty()) {
    paragraph(concat("Not drawn: ", plot.title, " (", warnings_.back(), ")."));
    return;
  }
  write_file(stem + ".svg", svg);
  picture(svg, plot.name, full_caption);

  const std::string pdf = drawn(pdf_terminal(plot) + script);
  if (!pdf.empty()) write_file(stem + ".pdf", pdf);
}

std::vector<std::string> Page::save() {
  write_file(folder_ + "/report.html", html_ + "</body>\n</html>\n");
  sort_unique(warnings_);
  return warnings_;
}

}  // namespace mfasp
