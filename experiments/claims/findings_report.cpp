#include "core/size.hpp"
#include "core/version.hpp"
#include "experiments/claims/factors.hpp"
#include "experiments/claims/reproduce.hpp"
#include "generators/recipe.hpp"
#include "io/stored/record_file.hpp"
#include "io/stored/save_solution.hpp"
#include "reductions/validation/problem.hpp"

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
  const auto same = [](double x) { return x; };
  return {
      {{"opt-approx", "Theorem 2's algorithm", "the bound min(OPT, √|V|)", "cost / optimum", true,
        true},
       "Ratio of Theorem 2's algorithm against its bound, on random graphs, on the family "
       "tight-opt-approx, and on the graphs that a search for bad cases passed through. That "
       "family stays above a quarter of the bound, so the analysis is tight up to a constant.",
       "the bound",
       same},
      {{"tutte-ones", "Theorem 28's algorithm", "the bound k/2 + 1", "cost / optimum"},
       "Ratio of Theorem 28's algorithm against its bound. Chains of triangles lie on the line, so "
       "the bound is tight.",
       "the bound",
       same},
      {{"fpt-time", "Time of Theorem 4's algorithm", "size of the Tutte set |Y|", "seconds", false,
        true},
       "Time to a proved optimum on one random graph with 24 components for each size of the Tutte "
       "set. Theorem 4's algorithm tries all its subsets; the exact solver works on a kernel."},
      {{"mkec-size", "Size of the MkEC graph", "n, for a clique with k = (m − n)/2", "vertices",
        true, true},
       "Vertices of the reduction from Minimum k-Edge Coverage on cliques. The paper's graph grows "
       "like n⁴/4 and passes its stated bound.",
       "7n³",
       [](double n) { return 7 * n * n * n; }},
      {{"setcover-size", "Size of the Set Cover graph", "elements × sets", "vertices", true, true},
       "Vertices of the reduction from Set Cover on random set systems, beside the paper's bound.",
       "6(nm)³",
       [](double nm) { return 6 * nm * nm * nm; }}};
}

void add_points(Plot& plot, const std::vector<Finding>& findings) {
  for (const Finding& finding : findings) {
    for (const auto& [name, series, x, y] : finding.measurements) {
      if (name != plot.name) continue;
      const std::string label = series.starts_with("search-")    ? "found by search"
                                : series.starts_with("theorem-") ? "random and tight graphs"
                                : series == "fpt"                ? "Theorem 4's algorithm"
                                : series.empty()                 ? "stabilizers of small graphs"
                                                                 : plain_name(series);
      plot.of(label).points.emplace_back(x, y);
    }
  }
}

void add_plots(Page& page, const std::vector<Finding>& findings) {
  for (const auto& [problem, variant] :
       {std::pair("mkec", "repaired"), std::pair("mkec", "paper"), std::pair("setcover", "compact"),
        std::pair("setcover", "paper")}) {
    Plot plot = factor_plot("", problem, variant);
    add_points(plot, findings);
    show_factor_plot(page, plot, problem, variant);
  }
  for (Panel panel : panels()) {
    add_points(panel.plot, findings);
    if (panel.plot.empty()) continue;
    std::vector<double> xs;
    for (const Series& series : panel.plot.series) {
      for (const auto& [x, y] : series.points) xs.push_back(x);
    }
    const auto [low, high] = std::ranges::minmax(xs);
    for (int step = 0; step <= 20 && panel.bound != nullptr; ++step) {
      const double x = low + (high - low) * step / 20;
      panel.plot.of(panel.bound_name, Series::Style::bound).points.emplace_back(x, panel.bound(x));
    }
    page.plot(panel.plot, panel.caption);
  }
}

struct Saved {
  std::string file;
  /// What completes the source on a command line.
  std::string options;
  /// A command that shows the instance and its figures, from the findings' folder.
  std::string show;
};

Saved save_graph(const std::string& folder, const std::string& stem, const Witness& witness) {
  const std::string file = stem + ".col";
  write_graph(folder + '/' + file, {std::get<Graph>(witness.instance)});
  return {file, "", concat("mfasp ", witness.command, ' ', file, " && mfasp solve ", file)};
}

Saved save_source(const std::string& folder, const std::string& stem, const Witness& witness) {
  const auto& recipe = std::get<Recipe>(witness.instance);
  Saved saved;
  if (const auto* mkec = std::get_if<Mkec>(&recipe.problem)) {
    saved = {stem + ".col", concat(" -k ", mkec->k), ""};
    write_graph(folder + '/' + saved.file, mkec->source);
  } else {
    saved.file = stem + ".hgr";
    write_set_system(folder + '/' + saved.file, std::get<SetCover>(recipe.problem).source);
  }
  saved.show = concat("mfasp roundtrip ", problem_name(recipe), ' ', saved.file, saved.options,
                      " --variant ", variant_name(recipe));
  if (!witness.solution) return saved;

  const Maps maps = maps_of(recipe);
  write_file(concat(folder, '/', stem, ".reduction.json"),
             record_text({recipe, saved.file, 1, size_of(maps.construction), maps.forced}));
  save_solution(concat(folder, '/', stem, ".solution.json"), *witness.solution);
  saved.show += concat(" && mfasp map-back ", stem, ".reduction.json ", stem, ".solution.json");
  return saved;
}

/// Saves the finding's witness under witnesses/ and adds its "witness" and "replay" to the row.
void save_witness(const std::string& folder, const Finding& finding, const Settings& settings,
                  Row& row) {
  const Witness& witness = finding.witness.value();
  const Claim& claim = finding.claim;
  make_directory(folder + "/witnesses");
  const auto save = std::holds_alternative<Graph>(witness.instance) ? save_graph : save_source;
  const Saved saved = save(folder, "witnesses/" + claim.name, witness);
  row.set("witness", saved.file);

  // A misprint shows on its source alone. Any other failure may depend on what the seed drew
  // besides, so the whole claim runs again.
  const std::string again = concat("mfasp reproduce --claim ", claim.name,
                                   settings.seed == 1 ? "" : concat(" --seed ", settings.seed));
  if (finding.violations == 0) {
    row.set("replay", saved.show);
  } else if (claim.misprinted) {
    row.set("replay", concat(again, " --source ", saved.file, saved.options));
  } else {
    row.set("replay", concat(again, settings.thorough ? " --thorough" : "", " -o replayed"));
  }
}

Row row_of(const Finding& finding, const Settings& settings, const std::string& folder) {
  Row row{{{"claim", finding.claim.name},
           {"verdict", finding.verdict()},
           {"instances", std::to_string(finding.instances)},
           {"violations", std::to_string(finding.violations)},
           {"expected", finding.claim.misprinted ? "fails" : "holds"},
           {"title", finding.claim.title},
           {"statement", finding.claim.statement},
           {"version", version}}};
  // A claim may fail for another reason than its bound, and a share below 1 would then mislead.
  if (finding.worst && (finding.violations == 0 || finding.worst->first > finding.worst->second)) {
    const auto& [value, bound] = *finding.worst;
    const double share = (value / bound).approximate();
    row.set("worst_ratio", fixed(value.approximate(), 3));
    row.set("share_of_bound", fixed(value > bound ? std::max(share, 1.001) : share, 3));
    row.set("bound", fixed(bound.approximate(), 3));
  }
  if (finding.witness) {
    row.set("explanation", finding.witness->explanation);
    save_witness(folder, finding, settings, row);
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
                        {row["share_of_bound"], Tone::number}});
    if (!row["witness"].empty())
      witnesses.push_back(
          {{row["title"], Tone::name}, {row["explanation"]}, {row["replay"], Tone::code}});
  }
  page.heading("Verdicts");
  page.paragraph(
      "A stabilizer subsidises edges, so that a matching is worth as much as a fractional vertex "
      "cover y; OPT is its least cost. X is the vertices that some maximum matching leaves "
      "exposed, the Tutte set Y their other neighbours, and Z the rest of the vertices V. A "
      "component is one of the graph on X, and is non-trivial unless it is a single vertex. Its "
      "price is the least cost of exposing it alone. MkEC is Minimum k-Edge Coverage. The source "
      "of a reduction is the instance that it starts from.");
  page.table({"Claim", "Verdict", "Statement", "Instances", "Violations", "Share of the bound"},
             verdicts);
  page.paragraph(
      "Where a statement bounds a quantity, the last column is the largest that was measured over "
      "its bound: 1 is tight, and more is a violation. A verdict of "
      "\"holds\" means that no instance violated the statement; it is evidence, not a proof.");
  if (witnesses.empty()) return;
  page.heading("Witnesses and record holders");
  page.paragraph(
      "Run each command in the folder of this report. The replay of a claim that fails tests it "
      "again, and exits with status 1 for as long as it fails.");
  page.table({"Claim", "What it shows", "Replay"}, witnesses);
}

}  // namespace

std::vector<std::string> write_findings(const std::vector<Finding>& findings,
                                        const std::vector<Row>& factors,
                                        const std::vector<Row>& gap, const Settings& settings,
                                        const std::string& folder) {
  std::vector<Row> rows;
  std::vector<Row> measurements;
  std::size_t alarming = 0;
  std::size_t refuted = 0;
  std::size_t should_hold = 0;
  for (const Finding& finding : findings) {
    rows.push_back(row_of(finding, settings, folder));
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
  write_table(
      folder + "/claims.csv",
      {"claim", "verdict", "instances", "violations", "expected", "worst_ratio", "bound", "title",
       "statement", "explanation", "witness", "replay", "seed", "version", "share_of_bound"},
      rows);
  write_table(folder + "/measurements.csv", {"claim", "plot", "series", "x", "y", "version"},
              measurements);

  Page page(folder, "Additive Stabilizers for Unstable Graphs: the statements, tested");
  page.paragraph(concat(
      "The paper is by Chandrasekaran, Gottschalk, Könemann, Peis, Schmand and Wierz "
      "(arXiv:1608.06797); statements are in our words and numbered as there. Made by mfasp ",
      program_version(), " with: ", settings.command,
      ". All comparisons are in exact arithmetic."));
  if (Stop({}, settings.interrupt).requested())
    page.banner("The run was interrupted. This is what had finished.", false);
  if (!findings.empty())
    page.banner(
        concat(
            should_hold - alarming, " of ", counted(should_hold, "claim"), " that should hold did.",
            refuted == 0
                ? ""
                : " " + counted(refuted, "statement") +
                      " failed as printed (amber); each has a witness below and a repaired form."),
        alarming == 0);
  if (!findings.empty()) add_verdicts(page, findings, rows);
  for (const Finding& finding : findings) add_figures(finding.claim, folder, page);
  if (!gap.empty()) report_gap(gap, folder, page);
  if (!factors.empty()) report_factors(factors, folder, page);
  if (!measurements.empty()) page.heading("Plots");
  add_plots(page, findings);
  return page.save();
}

}  // namespace mfasp
