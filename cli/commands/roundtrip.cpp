#include "reductions/roundtrip.hpp"

#include <filesystem>

#include "cli/commands/commands.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/reduced_files.hpp"
#include "core/recipe.hpp"

namespace mfasp::cli {
namespace {

const std::vector<std::string> forms{"auto", "explicit", "blocks"};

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

/// A graph that is kept is solved in the form in which it is written.
bool in_blocks(const Arguments& arguments, const Maps& maps) {
  const std::string& form = forms[choose("form", arguments.text("form", "auto"), forms)];
  if (!arguments.has("output"))
    return form == "auto" ? better_in_blocks(maps, max_edges(arguments)) : form == "blocks";
  const bool blocks =
      GraphWriter(arguments.text("output"), arguments.text("output-format")).holds_blocks();
  if (form != "auto" && blocks != (form == "blocks"))
    throw InputError("--form " + form +
                     " does not fit the output, which is in block form only if named OUT.blocks");
  return blocks;
}

Status run(const Arguments& arguments) {
  (void)solve_options(arguments);
  Recipe recipe = load_recipe(arguments);
  Maps maps = maps_for(recipe, arguments.operands[1]);
  if (arguments.has("dry-run")) {
    report_reduced(arguments, recipe, maps, std::nullopt);
    return done;
  }
  const bool blocks = in_blocks(arguments, maps);
  if (blocks && !recipe.shuffle) recipe.shuffle = 0;
  const Written written = arguments.has("output") ? write_reduced(arguments, recipe, maps)
                                                  : Written{std::nullopt, Names()};
  maps.way_out = "use --form blocks, " + maps.way_out;
  const Trip trip = [&] {
    ProgressLine progress("solving both sides");
    TripOptions options{solve_options(arguments), recipe.shuffle,         blocks,
                        max_edges(arguments),     arguments.has("prune"), catch_interrupt};
    watch_over(options.solve, progress);
    return round_trip(maps, options);
  }();
  const AnyResult& solved = trip.solved;
  const Cover& cover = trip.cover;
  const SourceOptimum& source = trip.source;
  const Comparison& comparison = trip.comparison;
  notify(solved.warnings);
  notify(source.warning);
  if (std::filesystem::is_regular_file(arguments.text("output"))) {
    Output output(arguments.text("output") + ".solution.json");
    write_any_solution(output, solved.stabilizer, written.names, solved.optimal);
    output.commit();
  }
  const bool holds = comparison.contradictions.empty();

  const ExactSize size = size_of(maps.construction);
  Json fields = size_fields(size);
  fields.set({{"form", blocks ? "blocks" : "explicit"},
              {"tutte_set", trip.tutte_set},
              {"algorithm", arguments.text("algorithm", "auto")},
              {"stabilizer_cost", solved.cost},
              {"lower_bound", solved.lower_bound},
              {"optimal", solved.optimal},
              {"proof", proof_field(solved)}});
  std::vector<std::string> lines{
      row("reduced graph",
          concat(size_text(size), ", Tutte set ", with_commas(std::to_string(trip.tutte_set)))),
      row("stabilizer", "cost " + cost_text(solved)),
      describe_cover(maps, cover, fields, "cover_edges"),
      row("source optimum", source.proved() ? concat(source.members.size(), ", found directly")
                                            : concat("from ", source.lower_bound, " to ",
                                                     source.members.size(), ", not proved"))};
  if (blocks)
    lines.insert(lines.begin() + 1, row("form", "blocks: solved without listing its edges"));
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
      recipe_flags() + solver_flags() +
          Flags{prune_flag(),
                {"form", "NAME", "explicit, blocks, or auto (default): blocks past 2 million edges",
                 0, false, forms}} +
          reduced_file_flags("also keep the graph, its record and OUT.solution.json"),
      run,
      problem_names()};
}

}  // namespace mfasp::cli
