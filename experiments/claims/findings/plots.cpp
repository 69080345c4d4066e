#include "experiments/claims/findings/plots.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/factors/measure.hpp"
#include "experiments/claims/factors/plot.hpp"
#include "experiments/claims/factors/report.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/variants.hpp"
#include "experiments/report/csv_table.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {
namespace {

constexpr int decimal_places = 6;
constexpr int steps_of_a_bound = 20;

struct Captioned {
  /// Users paste captions into LaTeX, so all of ours are in ASCII, without its special characters.
  std::string caption;
  /// If given, a bound to draw over the range of the points.
  std::string bound_name{};
  double (*bound)(double x) = nullptr;
};

struct Panel {
  Plot plot;
  /// A plot of a reduction's factor takes its caption and bounds from its variant.
  std::variant<Captioned, AnyVariant> about;
};

/// They appear in the order of ClaimPlot.
using Panels = std::map<ClaimPlot, Panel>;

Panel factor_panel(AnyVariant variant) { return {factor_plot(variant), variant}; }

Panels empty_panels() {
  const auto diagonal = [](double x) { return x; };
  Panels panels;
  panels[ClaimPlot::mkec_repaired] = factor_panel(MkecVariant::repaired);
  panels[ClaimPlot::mkec_paper] = factor_panel(MkecVariant::paper);
  panels[ClaimPlot::mkec_sparse] = factor_panel(MkecVariant::sparse);
  panels[ClaimPlot::set_cover_compact] = factor_panel(SetCoverVariant::compact);
  panels[ClaimPlot::set_cover_paper] = factor_panel(SetCoverVariant::paper);
  panels[ClaimPlot::set_cover_sparse] = factor_panel(SetCoverVariant::sparse);

  panels[ClaimPlot::opt_approx] = {
      {.name = "opt-approx",
       .title = "Theorem 2's algorithm",
       .x_label = "the bound min(OPT, √|V|)",
       .y_label = "cost / optimum",
       .log_x = true,
       .log_y = true},
      Captioned{
          "Ratio of Theorem 2's algorithm against its bound, on random graphs, on the family "
          "tight-opt-approx, and on the graphs that a search for bad cases passed through. The "
          "family stays above a quarter of the bound, so the analysis is tight up to a constant.",
          "the bound", diagonal}};

  panels[ClaimPlot::tutte_ones] = {
      {.name = "tutte-ones",
       .title = "Theorem 28's algorithm",
       .x_label = "the bound k/2 + 1",
       .y_label = "cost / optimum"},
      Captioned{"Ratio of Theorem 28's algorithm against its bound, on graphs with at least 1 + "
                "1/k non-trivial components for each Tutte vertex. Chains of triangles lie on the "
                "line, so the bound is tight.",
                "the bound", diagonal}};

  panels[ClaimPlot::fpt_time] = {
      {.name = "fpt-time",
       .title = "Time of Theorem 4's algorithm",
       .x_label = "size of the Tutte set |Y|",
       .y_label = "seconds",
       .log_y = true},
      Captioned{"Wall-clock time to a proved optimum, in one run on one random graph with 24 "
                "components for each size of "
                "the Tutte set. Theorem 4's algorithm tries all its subsets; the exact solver "
                "works on a kernel."}};

  panels[ClaimPlot::mkec_size] = {
      {.name = "mkec-size",
       .title = "Size of the MkEC graph",
       .x_label = "n, for a clique with k = (m − n)/2",
       .y_label = "vertices",
       .log_x = true,
       .log_y = true},
      Captioned{"Vertices of the reduction from Minimum k-Edge Coverage on cliques. The paper's "
                "graph grows like a quarter of the fourth power of n, and passes its stated bound. "
                "The clique has m edges.",
                "7n³", [](double n) { return 7 * n * n * n; }}};

  panels[ClaimPlot::set_cover_size] = {
      {.name = "setcover-size",
       .title = "Size of the Set Cover graph",
       .x_label = "elements × sets",
       .y_label = "vertices",
       .log_x = true,
       .log_y = true},
      Captioned{"Vertices of the reduction from Set Cover on random set systems, beside the "
                "paper's bound.",
                "6(nm)³", [](double nm) { return 6 * nm * nm * nm; }}};
  return panels;
}

struct MeasurementLine {
  const Claim& claim;
  const Plot& plot;
  const Measurement& point;
};

OutputColumns<MeasurementLine> measurement_columns() {
  using Line = MeasurementLine;
  return {
      {"claim", [](const Line& line) { return line.claim.name; }},
      {"plot", [](const Line& line) { return line.plot.name; }},
      {"series", [](const Line& line) { return line.point.series.in_table; }},
      {"x", [](const Line& line) { return fixed(line.point.x, decimal_places); }},
      {"y", [](const Line& line) { return fixed(line.point.y, decimal_places); }},
      {"version", [](const Line&) { return "1"; }},
  };
}

void add_bound(Plot& plot, const Captioned& about) {
  std::vector<double> xs;
  for (const Series& series : plot.series) {
    for (const auto& [x, y] : series.points) xs.push_back(x);
  }
  const auto [low, high] = std::ranges::minmax(xs);

  Series& curve = plot.of(about.bound_name, Series::Style::bound);
  for (int step = 0; step <= steps_of_a_bound; ++step) {
    const double x = low + (high - low) * step / steps_of_a_bound;
    curve.points.emplace_back(x, about.bound(x));
  }
}

void show(Panel panel, const std::vector<FactorRun>& factors, Page& page) {
  if (const auto* variant = std::get_if<AnyVariant>(&panel.about)) {
    add_factor_points(factors, *variant, panel.plot);
    show_factor_plot(page, panel.plot, *variant);
    return;
  }
  if (panel.plot.empty()) return;

  const Captioned& about = std::get<Captioned>(panel.about);
  if (about.bound != nullptr) add_bound(panel.plot, about);
  page.plot(panel.plot, about.caption);
}

}  // namespace

void report_measurements(const std::vector<Finding>& findings,
                         const std::vector<FactorRun>& factors, const std::string& folder,
                         Page& page) {
  Panels panels = empty_panels();
  std::vector<MeasurementLine> lines;
  for (const Finding& finding : findings) {
    for (const Measurement& point : finding.measurements) {
      Plot& plot = panels.at(point.plot).plot;
      plot.of(point.series.in_legend).points.emplace_back(point.x, point.y);
      lines.push_back({finding.claim, plot, point});
    }
  }
  write_csv_table(folder + "/measurements.csv", measurement_columns(), lines);

  if (!lines.empty() || !factors.empty()) page.heading("Plots");
  for (const auto& [which, panel] : panels) show(panel, factors, page);
}

}  // namespace mfasp
