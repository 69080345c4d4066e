#include "reductions/roundtrip.hpp"

#include <filesystem>
#include <future>

#include "cli/commands/commands.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/reduced_files.hpp"
#include "core/parallel.hpp"
#include "core/recipe.hpp"

namespace mfasp::cli {
namespace {

std::string short_decimal(const Fraction& value) {
  const std::string exact = to_decimal(value);
  return exact.size() <= 5 ? exact : fixed(value.approximate(), 3);
}

void describe_ratios(const Comparison& comparison, Json& fields, std::vector<std::string>& lines) {
  const auto bound = comparison.f ? std::optional(*comparison.f * 2) : std::nullopt;
  fields.set("f", decimal(comparison.f));
  fields.set("cover_ratio", decimal(comparison.cover_ratio));
  fields.set("bound", decimal(bound));
  fields.set("bound_applies", comparison.promised);
  fields.set("size_bound", decimal(comparison.size_bound));
  if (!comparison.f || !comparison.cover_ratio || !bound) return;
  lines.push_back(row("ratios", concat("f = ", short_decimal(*comparison.f), ", cover ",
                                       short_decimal(*comparison.cover_ratio),
                                       ", bound 2f = ", short_decimal(*bound),
                                       comparison.promised ? "" : " (not promised here)")));
}

Status run(const Arguments& arguments) {
  (void)solve_options(arguments);
  const Recipe recipe = load_recipe(arguments);
  const Maps maps = maps_for(recipe, arguments.operands[1]);
  if (arguments.has("dry-run")) {
    report_reduced(arguments, recipe, maps, std::nullopt);
    return done;
  }
  const Written written = arguments.has("output") ? write_reduced(arguments, recipe, maps)
                                                  : Written{std::nullopt, Names()};
  const Instance instance(maps, recipe.shuffle, max_edges(arguments));

  // The two sides run at once, so that each has the whole time limit. A failure on the
  // stabilizer's side calls the other off.
  const SolveOptions options = solve_options(arguments);
  std::atomic<bool> called_off = false;
  const Stop stop(options.time_limit, &catch_interrupt(), &called_off);
  const bool second_core = thread_count(options.threads) > 1;
  auto direct = std::async(std::launch::async, [&] {
    return maps.solve_source({.stop = stop, .spare_core = [&] { return second_core; }});
  });
  SolveResult solved;
  try {
    solved = solve_aloud(instance.graph, options);
  } catch (...) {
    called_off = true;
    throw;
  }
  if (std::filesystem::is_regular_file(arguments.text("output")))
    write_solution(arguments.text("output") + ".solution.json", solved.stabilizer, written.names,
                   solved.optimal);
  const Cover cover = map_back(instance, solution_of(solved.stabilizer), arguments.has("prune"));
  const SourceOptimum source = [&] {
    const ProgressLine progress("solving the source directly");
    return direct.get();
  }();
  if (!source.warning.empty()) notify(source.warning);
  const Comparison comparison = compare(maps, solved, cover, source);
  const bool holds = comparison.contradictions.empty();

  Json fields = Json::object({{"vertices", instance.graph.vertex_count()},
                              {"edges", instance.graph.edge_count()},
                              {"tutte_set", instance.decomposition.tutte_set.size()},
                              {"algorithm", arguments.text("algorithm", "auto")},
                              {"stabilizer_cost", solved.cost},
                              {"lower_bound", solved.lower_bound},
                              {"optimal", solved.optimal}});
  std::vector<std::string> lines{
      row("reduced graph",
          concat(size_text(instance.graph), ", Tutte set ",
                 with_commas(std::to_string(instance.decomposition.tutte_set.size())))),
      row("stabilizer", "cost " + cost_text(solved)),
      describe_cover(maps, cover, fields, "cover_edges"),
      row("source optimum", source.proved() ? concat(source.members.size(), ", found directly")
                                            : concat("from ", source.lower_bound, " to ",
                                                     source.members.size(), ", not proved"))};
  fields.set("source_optimum", source.proved() ? Json(source.members.size()) : Json());
  fields.set("source_lower_bound", source.lower_bound);
  fields.set("source_upper_bound", source.members.size());
  describe_ratios(comparison, fields, lines);
  fields.set("holds", holds);
  if (!holds) fields.set("reason", join(comparison.contradictions, "; "));
  const bool best = source.proved() && cover.members.size() == source.members.size();
  lines.push_back(row("reduction", !holds ? "FAILS: " + join(comparison.contradictions, "; ")
                                   : best ? "holds: the cover is optimal"
                                          : "holds: the cover is within its bound"));
  if (arguments.has("stats")) describe_statistics(solved, fields, lines);
  answer(arguments, fields, lines);
  return holds ? done : check_failed;
}

}  // namespace

Command roundtrip_command() {
  return {
      "roundtrip",
      {"mkec GRAPH -k K", "setcover SETS"},
      "reduce, solve, map back, and compare with the source's optimum",
      "Builds the reduced graph, solves it as a bare graph, maps the stabilizer back, and "
      "solves the source directly. It reports the stabilizer's ratio f, the cover's ratio and "
      "the bound 2f. Exits 1 if the two sides contradict the reduction.",
      {"mkec network.col -k 6 --shuffle 1", "setcover stations.sets --algorithm random --seed 3"},
      2,
      2,
      recipe_flags() + solver_flags() + Flags{prune_flag()} +
          reduced_file_flags("also keep the graph, its record and OUT.solution.json"),
      run,
      problem_names()};
}

}  // namespace mfasp::cli
