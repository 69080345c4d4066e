#include "experiments/report/page.hpp"

#include "core/linux/run_program.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "experiments/files.hpp"
#include "io/bytes/output.hpp"
#include "io/cells/markup.hpp"

namespace mfasp {
namespace {

constexpr const char* style = R"(
body { font: 15px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 1180px; margin: 2em auto; padding: 0 1em; }
h2 { margin-top: 1.8em; border-bottom: 1px solid #ccc; }
p { max-width: 62em; }
.scroll { overflow-x: auto; }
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
figcaption { font-size: 13px; color: #444; }
)";

/// The picture without its XML prologue, and with ids that no other plot on the page has.
std::string embeddable(const std::string& svg, const std::string& name) {
  std::string body = svg.substr(std::min(svg.find("<svg"), svg.size()));
  for (const char* use : {"id='", "id=\"", "href='#", "href=\"#"})
    body = replace_all(body, use, concat(use, name, '-'));
  return body;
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

void Page::banner(const std::string& text, bool good) {
  html_ += concat("<p class=\"", good ? "good" : "bad", "\">", xml_escaped(text), "</p>\n");
}

void Page::table(const std::vector<std::string>& header,
                 const std::vector<std::vector<Cell>>& rows) {
  constexpr std::array<const char*, 7> classes{"plain",    "number", "name", "good",
                                               "expected", "bad",    "code"};
  html_ += "<div class=\"scroll\"><table>\n<tr>";
  for (std::size_t at = 0; at < header.size(); ++at) {
    const bool number = !rows.empty() && rows[0][at].tone == Cell::Tone::number;
    html_ += concat(number ? "<th class=\"number\">" : "<th>", xml_escaped(header[at]), "</th>");
  }
  for (const std::vector<Cell>& row : rows) {
    html_ += "</tr>\n<tr>";
    for (const auto& [text, tone] : row)
      html_ += concat("<td class=\"", classes[static_cast<std::size_t>(tone)], "\">",
                      xml_escaped(text), "</td>");
  }
  html_ += "</tr>\n</table></div>\n";
}

void Page::picture(const std::string& svg, const std::string& name, const std::string& caption) {
  html_ += concat("<figure>", embeddable(svg, name), "<figcaption>", xml_escaped(caption),
                  "</figcaption></figure>\n");
}

void Page::plot(const Plot& plot, const std::string& about) {
  if (plot.empty()) return;
  make_directory(folder_ + "/plots");
  const std::string stem = folder_ + "/plots/" + plot.name;
  std::vector<Row> points;
  std::size_t beyond = 0;
  for (const Series& series : plot.series) {
    for (const auto& [x, y] : series.points) {
      points.push_back({{{"series", series.name}, {"x", fixed(x, 6)}, {"y", fixed(y, 6)}}});
      beyond += x > plot.most_x ? 1 : 0;
    }
  }
  write_table(stem + ".csv", {"series", "x", "y"}, points);
  const std::string caption =
      beyond == 0 ? about
                  : concat(about, " Not shown: ", counted(beyond, "point"), " beyond ",
                           fixed(plot.most_x, 0), " on the horizontal axis.");
  write_file(stem + ".txt", caption + '\n');
  const std::string script = gnuplot_script(plot);
  const std::string for_pdf = "set terminal pdfcairo size 5in,3.8in font 'Helvetica,12'\n" + script;
  write_file(stem + ".gp", for_pdf);
  const auto draw = [&](const std::string& input) {
    const Finished finished = run_program({"gnuplot", "--default-settings"}, input, Stop(60));
    if (finished.status == 0) return finished.out;
    warnings_.push_back(
        finished.status == 127
            ? "the plots need gnuplot (Debian: apt install gnuplot-nox); the tables are complete"
            : "gnuplot failed: " + std::string(trim(finished.error)));
    return std::string();
  };
  const std::string svg =
      draw("set terminal svg size 570,430 font 'sans-serif,12' background 'white'\n" + script);
  if (svg.empty())
    return paragraph(concat("Not drawn: ", plot.title, " (", warnings_.back(), ")."));
  write_file(stem + ".svg", svg);
  picture(svg, plot.name, caption);
  if (const std::string pdf = draw(for_pdf); !pdf.empty()) write_file(stem + ".pdf", pdf);
}

std::vector<std::string> Page::save() {
  write_file(folder_ + "/report.html", html_ + "</body>\n</html>\n");
  sort_unique(warnings_);
  return warnings_;
}

}  // namespace mfasp
