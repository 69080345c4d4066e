#include "experiments/claims/factors.hpp"

#include "core/parallel.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "generators/recipe.hpp"
#include "reductions/instance.hpp"
#include "reductions/roundtrip.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

const char* text_of(bool value) { return value ? "true" : "false"; }

/// Against the best cover known, which is the optimum if that is proved.
Row judge(const Maps& maps, const BlockSolveResult& solved, const Cover& cover,
          const SourceOptimum& source) {
  const std::size_t best = source.members.size();
  const Fraction f = ratio(solved.cost, maps.cost_of(best)).value_or(1);
  const Fraction cover_ratio = ratio(cover.members.size(), best).value_or(1);
  const auto contradictions =
      compare(maps, solved.cost, solved.lower_bound, cover, source).contradictions;
  return {{{"f", to_decimal(f)},
           {"cover_ratio", to_decimal(cover_ratio)},
           {"holds", text_of(contradictions.empty())},
           {"within_2f", text_of(cover_ratio <= f * 2)},
           {"bound_applies", text_of(maps.promises_2f(f, best))},
           {"stabilizer_cost", to_string(solved.cost)},
           {"size", std::to_string(cover.members.size())},
           {"source_best", std::to_string(best)},
           {"source_proved", text_of(source.proved())},
           {"reason", join(contradictions, "; ")},
           {"version", "1"}}};
}

void measure_variant(const Recipe& recipe, const SourceOptimum& source,
                     const FactorSettings& settings, const std::function<void()>& step,
                     std::vector<Row>& rows) {
  if (Stop({}, settings.interrupt).requested()) return;
  const Maps maps = maps_of(recipe);
  std::optional<BlockInstance> instance;
  for (unsigned turn = 0; turn < settings.seeds; ++turn) {
    const std::uint64_t seed = settings.seed + turn;
    const bool anew = turn % 10 == 0;
    if (anew) instance.emplace(maps, seed);
    for (const Algorithm algorithm :
         {Algorithm::automatic, Algorithm::heuristic, Algorithm::opt_approx, Algorithm::tutte_ones,
          Algorithm::random}) {
      if (!anew && algorithm != Algorithm::random) continue;
      const BlockSolveResult solved = solve_decomposed(
          instance->graph, instance->decomposition,
          {.algorithm = algorithm,
           // Without a limit the heuristic takes a number of steps that follows the size.
           .time_limit = algorithm == Algorithm::heuristic ? std::nullopt
                                                           : std::optional(settings.time_limit),
           .threads = 1,
           .seed = seed,
           .interrupt = settings.interrupt});
      if (Stop({}, settings.interrupt).requested()) return;
      step();
      Row& row =
          rows.emplace_back(judge(maps, solved, map_back(*instance, solved.stabilizer), source));
      row.set("problem", problem_name(recipe));
      row.set("variant", variant_name(recipe));
      row.set("algorithm", name_of(algorithm));
      row.set("seed", std::to_string(seed));
    }
  }
}

std::vector<Row> measure_source(FactorSource source, const FactorSettings& settings,
                                const std::function<void()>& step) try {
  const SourceOptimum optimum =
      maps_of(source.recipe).solve_source({.stop = Stop(settings.time_limit, settings.interrupt)});
  std::vector<Row> rows;
  const auto* mkec = std::get_if<Mkec>(&source.recipe.problem);
  for (const std::string& variant : variant_names(source.recipe)) {
    set_variant(source.recipe, variant);
    measure_variant(source.recipe, optimum, settings, step, rows);
  }
  for (Row& row : rows) {
    row.set("instance", source.name);
    if (mkec != nullptr) row.set("k", std::to_string(mkec->k));
  }
  return rows;
} catch (const InputError& error) {
  throw InputError(source.name + ": " + error.what());
}

double value(const Row& row, const char* column) { return std::stod(row[column]); }
double share_of_2f(const Row& row) { return value(row, "cover_ratio") / (2 * value(row, "f")); }
bool on_printed_mkec(const Row& row) {
  return row["problem"] == "mkec" && row["variant"] == "paper";
}

std::string case_text(const Row& row) {
  return concat("a cover ratio of ", fixed(value(row, "cover_ratio"), 2),
                " at f = ", fixed(value(row, "f"), 3), " (", row["instance"], ", ", row["variant"],
                ", ", row["algorithm"], ", seed ", row["seed"], ')');
}

}  // namespace

std::vector<FactorSource> generated_sources(std::uint64_t seed) {
  std::vector<FactorSource> sources;
  const auto add = [&](const std::string& name, const std::string& line, std::uint64_t k) {
    Parameters given;
    for (const std::string& word : split(line, ' '))
      given.values[split(word, '=')[0]] = split(word, '=')[1];
    const Generated made = family_named(name).generate(given, seed);
    const auto* graph = std::get_if<Graph>(&made.instance);
    sources.push_back({name + ' ' + line,
                       graph != nullptr ? Recipe{Mkec{{*graph}, k}}
                                        : Recipe{SetCover{std::get<SetSystem>(made.instance)}}});
  };
  add("preferential", "n=200 d=3", 12);
  add("planted-clique", "n=200 p=0.03 s=8", 28);
  add("planted-cover", "elements=120 sets=100 s=8", 0);
  add("greedy-trap", "d=6", 0);
  return sources;
}

std::vector<Row> measure_factors(const std::vector<FactorSource>& sources,
                                 const FactorSettings& settings, const Advance& advance) {
  std::vector<std::vector<Row>> found(sources.size());
  std::atomic<std::size_t> finished = 0;
  std::size_t total = 0;
  for (const FactorSource& source : sources)
    total +=
        variant_names(source.recipe).size() * (settings.seeds + 4 * ((settings.seeds + 9) / 10));
  advance(0, total);
  parallel_for(sources.size(), thread_count(0), [&](std::size_t at) {
    found[at] = measure_source(sources[at], settings, [&] { advance(++finished, total); });
  });
  std::vector<Row> rows;
  for (const std::vector<Row>& some : found) rows.insert(rows.end(), some.begin(), some.end());
  return rows;
}

std::string plain_name(const std::string& name) {
  const std::map<std::string, std::string> names{{"mkec", "Minimum k-Edge Coverage"},
                                                 {"setcover", "Set Cover"},
                                                 {"repaired", "repaired graph"},
                                                 {"paper", "the paper's graph"},
                                                 {"compact", "compact graph"},
                                                 {"sparse", "sparse graph"},
                                                 {"auto", "exact solver"},
                                                 {"heuristic", "local search"},
                                                 {"opt-approx", "Theorem 2's algorithm"},
                                                 {"tutte-ones", "Theorem 28's algorithm"},
                                                 {"random", "random stabilizers"}};
  return names.contains(name) ? names.at(name) : name;
}

std::string factor_summary(const std::vector<Row>& rows) {
  const Row* closest = nullptr;
  const Row* furthest = nullptr;
  std::vector<std::string> broken_on;
  for (const Row& row : rows) {
    if (row["bound_applies"] == "true" &&
        (closest == nullptr || share_of_2f(row) > share_of_2f(*closest)))
      closest = &row;
    if (!on_printed_mkec(row) || row["within_2f"] == "true") continue;
    if (furthest == nullptr || share_of_2f(row) > share_of_2f(*furthest)) furthest = &row;
    if (std::ranges::count(broken_on, row["instance"]) == 0) broken_on.push_back(row["instance"]);
  }
  std::string text = closest == nullptr ? "The bound 2f is promised for none of these solutions."
                                        : concat("Where 2f is promised, the closest of ",
                                                 counted(rows.size(), "solution"), " came to ",
                                                 fixed(100 * share_of_2f(*closest), 0),
                                                 "% of it: ", case_text(*closest), '.');
  if (furthest != nullptr) {
    text += concat(" The printed MkEC construction breaks 2f on ", join(broken_on, ", "),
                   ", at worst with ", case_text(*furthest), '.');
  } else if (std::ranges::any_of(rows, on_printed_mkec)) {
    text += " The printed MkEC construction stayed within 2f on these sources.";
  }
  return text;
}

void report_factors(const std::vector<Row>& rows, const std::string& folder, Page& page) {
  write_table(folder + "/factors.csv",
              {"instance", "variant", "algorithm", "seed", "f", "cover_ratio", "holds", "within_2f",
               "bound_applies", "problem", "k", "stabilizer_cost", "size", "source_best",
               "source_proved", "reason", "version"},
              rows);
  page.heading("The factors on larger sources");
  page.paragraph(factor_summary(rows));
  if (std::ranges::any_of(rows, [](const Row& row) { return row["source_proved"] != "true"; }))
    page.paragraph(
        "Where a source's optimum is not proved, both ratios are to its best known cover; "
        "factors.csv says which.");
  std::map<std::pair<std::string, std::string>, Plot> plots;
  for (const Row& row : rows) {
    const std::pair kind(row["problem"], row["variant"]);
    Plot& plot =
        plots.try_emplace(kind, factor_plot("factors-", kind.first, kind.second)).first->second;
    plot.of(plain_name(row["algorithm"]))
        .points.emplace_back(value(row, "f"), value(row, "cover_ratio"));
  }
  for (auto& [kind, plot] : plots) show_factor_plot(page, plot, kind.first, kind.second);
}

Plot factor_plot(const std::string& prefix, const std::string& problem,
                 const std::string& variant) {
  Plot plot{concat(prefix, problem, '-', variant),
            plain_name(problem) + ", " + plain_name(variant),
            "f = stabilizer cost / optimum",
            "cover size / optimum",
            true,
            true};
  // Exposing one of the paper's cliques gives ratios of billions.
  plot.most_x = 20;
  return plot;
}

void show_factor_plot(Page& page, Plot plot, const std::string& problem,
                      const std::string& variant) {
  if (plot.empty()) return;
  const bool mkec = problem == "mkec";
  const bool padded = mkec && variant == "paper";
  add_factor_bounds(plot, mkec, variant != "sparse", !padded);
  page.plot(
      plot,
      concat(
          "Each mark is a stabilizer of the reduction from ", plain_name(problem), " (",
          plain_name(variant), "), against the cover that it maps back to. ",
          variant == "sparse" ? "With one copy of each member no factor is claimed, so marks may "
                                "lie above the line."
          : padded ? "Padding adds a constant to every cost, which pushes f towards 1. Marks above "
                     "the line contradict Theorem 13 as printed."
          : mkec
              ? "None can lie above the sharp bound, which disjoint edges beside a clique attain."
              : "Only a source that one set covers can lie above the sharp bound, which greedy "
                "traps attain."));
}

}  // namespace mfasp
