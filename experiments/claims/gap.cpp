#include <mutex>

#include "core/parallel.hpp"
#include "experiments/claims/factors.hpp"
#include "experiments/corpus/item.hpp"
#include "generators/block_form.hpp"
#include "generators/recipe.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/set_cover/set_cover_maps.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

/// As in a spec. The largest come first, so that the cores finish together. Each cover
/// needs four guesses or more, like those of `gap-hard`.
constexpr const char* quick_ladders = R"(
hidden-cover s=120 d=25 frequency=125 variant=paper
hidden-dense n=20000 d=16 s=250 inner=5
hidden-cover s=77 d=16 frequency=80 variant=paper
hidden-dense n=10000 d=12 s=200 inner=4
hidden-cover s=48 d=10 frequency=50 variant=paper
hidden-dense n=5000 d=10 s=150 inner=4
hidden-cover s=29 d=6 frequency=30 variant=paper
hidden-dense n=1000 d=8 s=60 inner=4
hidden-cover s=20 d=4 frequency=20 variant=paper
)";
constexpr const char* further_rungs = R"(
hidden-cover s=192 d=40 frequency=200 variant=paper
hidden-dense n=40000 d=16 s=400 inner=5
hidden-cover s=154 d=32 frequency=160 variant=paper
)";

constexpr std::array algorithms{Algorithm::automatic, Algorithm::heuristic, Algorithm::opt_approx,
                                Algorithm::tutte_ones};
/// Of the time limit for a solver run, for each of the two that search.
constexpr double quick_share = 0.5;
constexpr double thorough_share = 6;

std::vector<Row> measure_rung(const Entry& entry, const SolveOptions& budget) {
  const Item item(entry, default_max_edges);
  const Recipe recipe = item.recipe().value();
  const Maps maps = maps_of(recipe);
  const BlockGraph graph = BlockForm(maps.construction, recipe.shuffle).graph;
  const BlockDecomposition decomposition = decompose(graph);
  const Half planted = maps.cost_of(item.source().planted.size());
  const auto* system = std::get_if<SetSystem>(&item.source().instance);
  std::vector<Row> rows;
  for (const Algorithm algorithm : algorithms) {
    SolveOptions options = budget;
    options.algorithm = algorithm;
    const BlockSolveResult solved = solve_decomposed(graph, decomposition, options);
    if (Stop({}, budget.interrupt).requested()) break;
    rows.push_back(
        {{{"problem", problem_name(recipe)},
          {"instance", entry.family + ' ' + item.description()},
          {"size", concat(system != nullptr ? system->element_count : maps.member_count)},
          {"edges", graph.size().edges},
          {"algorithm", name_of(algorithm)},
          {"cost", to_string(solved.cost)},
          {"planted_cost", to_string(planted)},
          {"ratio", to_decimal(Fraction(solved.cost) / planted)},
          {"time_limit", to_decimal(parse_fraction(fixed(budget.time_limit.value_or(0), 3)))},
          {"seed", concat(entry.seed)},
          {"version", "1"}}});
  }
  return rows;
}

}  // namespace

std::vector<Row> measure_gap(const FactorSettings& settings, bool thorough,
                             const Advance& advance) {
  const std::string text = concat("version 1", thorough ? further_rungs : "", quick_ladders);
  Input spec("the ladders", text);
  std::vector<Entry> entries = read_spec(spec);
  const SolveOptions budget{
      .time_limit = settings.time_limit * (thorough ? thorough_share : quick_share),
      .threads = 1,
      .seed = settings.seed,
      .interrupt = settings.interrupt};
  std::vector<std::vector<Row>> found(entries.size());
  std::atomic<std::size_t> finished = 0;
  advance(0, entries.size());
  parallel_for(entries.size(), thread_count(0), [&](std::size_t at) {
    if (Stop({}, settings.interrupt).requested()) return;
    entries[at].seed = settings.seed;
    entries[at].settings.values["form"] = "blocks";
    found[at] = measure_rung(entries[at], budget);
    advance(++finished, entries.size());
  });
  std::vector<Row> rows;
  for (auto some = found.rbegin(); some != found.rend(); ++some)
    rows.insert(rows.end(), some->begin(), some->end());
  return rows;
}

std::string gap_summary(const std::vector<Row>& rows) {
  std::vector<std::string> parts;
  for (const char* problem : {"setcover", "mkec"}) {
    std::map<Fraction, Fraction> best;
    for (const Row& row : rows) {
      const Fraction ratio = parse_fraction(row["ratio"]);
      if (row["problem"] != problem) continue;
      Fraction& known = best.emplace(parse_fraction(row["size"]), ratio).first->second;
      known = std::min(known, ratio);
    }
    if (!best.empty())
      parts.push_back(concat(fixed(best.rbegin()->second.approximate(), 2),
                             " times the planted cost for ", plain_name(problem)));
  }
  return "On the largest hidden instances, the best algorithm paid " + join(parts, " and ") + '.';
}

void report_gap(const std::vector<Row>& rows, const std::string& folder, Page& page) {
  write_table(folder + "/gap.csv",
              {"problem", "instance", "size", "edges", "algorithm", "cost", "planted_cost", "ratio",
               "time_limit", "seed", "version"},
              rows);
  page.heading("Theorem 1: hard to approximate");
  const std::string seconds = rows.front()["time_limit"];
  page.paragraph(concat(gap_summary(rows), " That shows what these four algorithms achieve with ",
                        seconds,
                        " s on one core. No experiment can show the theorem, which is about every "
                        "efficient algorithm and rests on assumptions of complexity theory. An "
                        "attack that knows these families may solve their smallest instances."));
  for (const std::string problem : {"setcover", "mkec"}) {
    const bool cover = problem == "setcover";
    Plot plot{"theorem-1-" + problem,
              "Reduction from " + plain_name(problem),
              cover ? "elements of the source" : "vertices of the source",
              cover ? "stabilizer cost / optimum" : "stabilizer cost / planted cost",
              true,
              false};
    for (const Row& row : rows) {
      if (row["problem"] == problem)
        plot.of(plain_name(row["algorithm"]) + (row["algorithm"] == "auto" ? ", cut off" : ""),
                Series::Style::line)
            .points.emplace_back(std::stod(row["size"]), std::stod(row["ratio"]));
    }
    const std::string about = concat(
        "Cost of the stabilizer that each algorithm finds in ", seconds,
        " s on one core, over that of a planted one. ",
        cover
            ? "Each graph is the paper's reduction of a random Set Cover instance with a hidden "
              "partition, which is optimal."
            : "Each graph is the reduction of a random regular graph with a hidden dense subgraph. "
              "That bounds the optimum from above, so the true ratios are at least these.");
    plot.log_y = true;
    Plot all = plot;
    all.name += "-all";
    // The paper's two algorithms lie far above, and would flatten the rest.
    std::erase_if(plot.series, [](const Series& one) { return one.name.starts_with("Theorem"); });
    plot.log_y = false;
    page.plot(plot, about);
    page.plot(
        all, about + " The algorithms of Theorems 2 and 28 do not search, and need no time limit.");
  }
}

}  // namespace mfasp
