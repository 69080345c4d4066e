#include "core/version.hpp"
#include "experiments/claims/factors.hpp"
#include "experiments/claims/reproduce.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {
namespace {

using Tone = Cell::Tone;

constexpr const char* version = "1";

struct Panel {
  Plot plot;
  std::string caption;
  /// The bound drawn over the range of the data.
  std::string bound_name{};
  double (*bound)(double) = nullptr;
};

std::vector<Panel> panels() {
  const auto covers = [](const char* name, const char* title, const char* caption) {
    return Panel{{name, title, "stabilizer ratio f", "cover size / optimum", true, true},
                 caption,
                 "2f",
                 [](double f) { return 2 * f; }};
  };
  const auto same = [](double x) { return x; };
  return {
      covers("mkec-repaired", "MkEC, repaired graph",
             "Theorem 13. Each mark is a feasible stabilizer, mapped back. None may lie above the "
             "line."),
      covers("mkec-paper", "MkEC, the paper's graph",
             "Padding adds a constant to every cost, which pushes f towards 1. Marks above the "
             "line contradict the printed theorem."),
      covers("setcover-compact", "Set Cover, compact graph",
             "Theorem 17. Only sources that one set covers can lie above the line."),
      covers("setcover-paper", "Set Cover, the paper's graph",
             "The same on the printed construction. Large f comes from exposing cliques."),
      {{"opt-approx", "opt-approx (Theorem 2)", "the bound min(OPT, √|V|)", "cost / optimum", true,
        true},
       "Random graphs, the tight family, and the cases that the search passed through.",
       "bound",
       same},
      {{"tutte-ones", "tutte-ones (Theorem 28)", "the bound k/2 + 1", "cost / optimum"},
       "Chains of triangles lie on the line, so the bound is tight.",
       "bound",
       same},
      {{"fpt-time", "Time of fpt (Theorem 4)", "size of the Tutte set |Y|", "seconds", false, true},
       "One random graph for each |Y|, with 24 components. fpt tries all 2^|Y| subsets; auto works "
       "on the kernel."},
      {{"mkec-size", "Size of the MkEC graph", "n, for the clique K_n with k = (m − n)/2",
        "vertices", true, true},
       "The paper's graph grows like n⁴/4 and passes its stated bound.",
       "7n³",
       [](double n) { return 7 * n * n * n; }},
      {{"setcover-size", "Size of the Set Cover graph", "elements × sets", "vertices", true, true},
       "Random set systems.",
       "6(nm)³",
       [](double nm) { return 6 * nm * nm * nm; }}};
}

void add_plots(Page& page, const std::vector<Finding>& findings) {
  for (Panel panel : panels()) {
    double low = 1e300;
    double high = 0;
    for (const Finding& finding : findings) {
      for (const auto& [plot, series, x, y] : finding.measurements) {
        if (plot != panel.plot.name) continue;
        panel.plot.of(series.empty() ? "solutions" : series).points.emplace_back(x, y);
        low = std::min(low, x);
        high = std::max(high, x);
      }
    }
    if (panel.plot.empty()) continue;
    for (int step = 0; step <= 20 && panel.bound != nullptr; ++step) {
      const double x = low + (high - low) * step / 20;
      panel.plot.of(panel.bound_name, Series::Style::bound).points.emplace_back(x, panel.bound(x));
    }
    page.plot(panel.plot, panel.caption);
  }
}

Row row_of(const Finding& finding, const std::string& folder) {
  Row row{{{"claim", finding.claim.name},
           {"verdict", finding.verdict()},
           {"instances", std::to_string(finding.instances)},
           {"violations", std::to_string(finding.violations)},
           {"expected", finding.claim.misprinted ? "fails" : "holds"},
           {"title", finding.claim.title},
           {"statement", finding.claim.statement},
           {"version", version}}};
  if (finding.worst) {
    row.set("worst_ratio", fixed(finding.worst->first.approximate(), 3));
    row.set("bound", fixed(finding.worst->second.approximate(), 3));
  }
  if (finding.witness) {
    row.set("explanation", finding.witness->explanation);
    save_witness(folder, finding.claim.name, *finding.witness, row);
  }
  return row;
}

void add_verdicts(Page& page, const std::vector<Finding>& findings, const std::vector<Row>& rows) {
  std::vector<std::vector<Cell>> verdicts;
  std::vector<std::vector<Cell>> witnesses;
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const Row& row = rows[at];
    const Tone tone = findings[at].alarming()         ? Tone::bad
                      : findings[at].claim.misprinted ? Tone::expected
                                                      : Tone::good;
    verdicts.push_back({{row["title"], Tone::name},
                        {row["verdict"], tone},
                        {row["statement"]},
                        {with_commas(row["instances"]), Tone::number},
                        {with_commas(row["violations"]), Tone::number},
                        {row["worst_ratio"], Tone::number},
                        {row["bound"], Tone::number}});
    if (!row["witness"].empty())
      witnesses.push_back(
          {{row["title"], Tone::name}, {row["explanation"]}, {row["replay"], Tone::code}});
  }
  page.heading("Verdicts");
  page.table(
      {"Claim", "Verdict", "Statement", "Instances", "Violations", "Worst ratio", "Its bound"},
      verdicts);
  page.paragraph(
      "The worst ratio is the one nearest to its bound, or furthest past it. A verdict of "
      "\"holds\" means that no instance violated the statement; it is evidence, not a proof.");
  if (witnesses.empty()) return;
  page.heading("Witnesses and record holders");
  page.paragraph("Run each command in the folder of this report.");
  page.table({"Claim", "What it shows", "Replay"}, witnesses);
}

}  // namespace

std::vector<std::string> write_findings(const std::vector<Finding>& findings,
                                        const std::vector<Row>& factors, const Settings& settings,
                                        const std::string& folder) {
  std::vector<Row> rows;
  std::vector<Row> measurements;
  std::size_t alarming = 0;
  std::size_t refuted = 0;
  std::size_t should_hold = 0;
  for (const Finding& finding : findings) {
    rows.push_back(row_of(finding, folder));
    rows.back().set("seed", std::to_string(settings.seed));
    for (const auto& [plot, series, x, y] : finding.measurements) {
      measurements.push_back({{{"claim", finding.claim.name},
                               {"plot", plot},
                               {"series", series},
                               {"x", fixed(x, 6)},
                               {"y", fixed(y, 6)},
                               {"version", version}}});
    }
    alarming += finding.alarming() ? 1U : 0U;
    should_hold += finding.claim.misprinted ? 0U : 1U;
    refuted += finding.claim.misprinted && finding.violations > 0 ? 1U : 0U;
  }
  write_table(folder + "/claims.csv",
              {"claim", "verdict", "instances", "violations", "expected", "worst_ratio", "bound",
               "title", "statement", "explanation", "witness", "replay", "seed", "version"},
              rows);
  write_table(folder + "/measurements.csv", {"claim", "plot", "series", "x", "y", "version"},
              measurements);

  Page page(folder, "Additive Stabilizers for Unstable Graphs: the statements, tested");
  page.paragraph(concat(
      "The paper is by Chandrasekaran, Gottschalk, Könemann, Peis, Schmand and Wierz "
      "(arXiv:1608.06797); statements are in our words and numbered as there. Made by mfasp ",
      program_version(), " with: mfasp reproduce --seed ", settings.seed,
      settings.thorough ? " --thorough" : "",
      ". All comparisons are in exact arithmetic. Y is the Tutte set, and r the number of exposed "
      "vertices."));
  page.banner(
      concat(should_hold - alarming, " of ", counted(should_hold, "claim"),
             " that should hold did.",
             refuted == 0
                 ? ""
                 : " " + counted(refuted, "statement") +
                       " failed as printed (amber); each has a witness below and a repaired form."),
      alarming == 0);
  add_verdicts(page, findings, rows);
  if (!factors.empty()) report_factors(factors, folder, page);
  if (!measurements.empty()) page.heading("Plots");
  add_plots(page, findings);
  return page.save();
}

}  // namespace mfasp
