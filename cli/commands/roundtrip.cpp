#include "cli/commands/roundtrip.hpp"

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "cli/reduced_output.hpp"
#include "cli/signals.hpp"
#include "cli/solving.hpp"
#include "cli/writing.hpp"
#include "core/any_graph.hpp"
#include "core/fraction.hpp"
#include "core/text.hpp"
#include "generators/construction.hpp"
#include "generators/recipe.hpp"
#include "io/bytes/output.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "reductions/comparison.hpp"
#include "reductions/maps.hpp"
#include "reductions/mkec/densest.hpp"
#include "reductions/reduced_files.hpp"
#include "reductions/roundtrip.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::cli {
namespace {

const std::vector<std::string> forms{"auto", "explicit", "blocks"};

std::vector<std::string> modes() {
  std::vector<std::string> names = problem_names();
  names.emplace_back("densest");
  return names;
}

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
std::optional<Form> form_asked(const Arguments& arguments) {
  const std::string& name = forms[choose("form", arguments.text("form", "auto"), forms)];
  const std::optional<Form> asked = name == "auto" ? std::nullopt : std::optional(form_named(name));
  if (!arguments.has("output")) return asked;

  const Form written = form_of_output(arguments.text("output"), arguments.text("output-format"));
  if (asked && asked != written) {
    throw InputError("--form " + name +
                     " does not fit the output, which is in block form only if named OUT.blocks");
  }
  return written;
}

TripOptions trip_options(const Arguments& arguments, const Recipe& recipe, ProgressLine& progress) {
  TripOptions options{solve_options(arguments), recipe.shuffle,         form_asked(arguments),
                      max_edges(arguments),     arguments.has("prune"), catch_interrupt};
  watch_over(options.solve, progress);
  return options;
}

/// Adds what the direct search knows of the source's optimum, and returns a line for people.
std::string describe_source(std::size_t least, std::size_t most, Proof proof, Json& fields) {
  fields.set({{"source_optimum", least == most ? Json(least) : Json()},
              {"source_proof", proof_field(proof)},
              {"source_lower_bound", least},
              {"source_upper_bound", most}});
  if (proof == Proof::none) {
    return row("source optimum", concat("from ", least, " to ", most, ", not proved"));
  }
  return row("source optimum", concat(least, ", found directly",
                                      proof == Proof::exact ? "" : " by CBC, in floating point"));
}

Status conclude(const std::vector<std::string>& contradictions, const std::string& otherwise,
                Json& fields, std::vector<std::string>& lines) {
  const bool holds = contradictions.empty();
  fields.set("holds", holds);
  if (!holds) fields.set("reason", join(contradictions, "; "));
  lines.push_back(
      row("reduction", holds ? "holds: " + otherwise : "FAILS: " + join(contradictions, "; ")));
  return holds ? done : check_failed;
}

Status run_densest(const Arguments& arguments) {
  for (const char* flag : {"output", "output-format", "record", "dry-run", "stats"}) {
    if (arguments.has(flag)) {
      throw InputError(concat("densest solves several reduced graphs, so it takes no --", flag));
    }
  }
  const auto size = arguments.whole("k");
  if (!size) throw InputError("densest needs -k, the number of vertices to choose");
  Recipe recipe = with_options(arguments, {Mkec{{}, *size}});
  Mkec& problem = std::get<Mkec>(recipe.problem);
  problem.source = load_graph(arguments, arguments.operands[1]);
  const DensestTrip trip = [&] {
    ProgressLine progress("solving both sides");
    return densest_trip(problem, trip_options(arguments, recipe, progress));
  }();
  notify(trip.warnings);
  const auto& [found, source] = std::tie(trip.found, trip.source);
  std::vector<std::string> names;
  for (const Vertex v : found.members) names.push_back(problem.source.names[v]);
  Json fields = Json::object({{"members", names},
                              {"spanned", found.spanned},
                              {"upper_bound", found.upper_bound},
                              {"optimal", found.optimal()},
                              {"proof", proof_field(trip.proof)},
                              {"reduced_graphs", found.attempts.size()},
                              {"form", name_of(trip.form)}});
  std::vector<std::string> lines{
      row("reduced graphs",
          concat(found.attempts.size(), trip.form == Form::blocks ? ", in block form" : "")),
      row("members", counted(names.size(), "vertex", "vertices") + ':' + listed(names)),
      row("spanned",
          counted(found.spanned, "edge") +
              (found.optimal() ? ", proved optimal"
                               : concat(", not proved optimal; upper bound ", found.upper_bound))),
      describe_source(source.spanned, source.upper_bound, trip.source_proof, fields)};
  const Status status =
      conclude(trip.contradictions,
               found.spanned == source.upper_bound ? "the subgraph is densest"
                                                   : "the subgraph is within its bound",
               fields, lines);
  answer(arguments, fields, lines);
  return status;
}

Status report(const Arguments& arguments, const Maps& maps, const Trip& trip) {
  const SourceOptimum& source = trip.source;
  const ExactSize size = size_of(maps.construction);
  Json fields = size_fields(size);
  fields.set({{"form", name_of(trip.form)},
              {"tutte_set", trip.tutte_set},
              {"algorithm", arguments.text("algorithm", "auto")},
              {"stabilizer_cost", trip.solved.cost},
              {"lower_bound", trip.solved.lower_bound},
              {"optimal", trip.solved.optimal},
              {"proof", proof_field(trip.solved.proof)}});
  std::vector<std::string> lines{
      row("reduced graph",
          concat(size_text(size), ", Tutte set ", with_commas(std::to_string(trip.tutte_set)))),
      row("stabilizer", "cost " + cost_text(trip.solved)),
      describe_cover(maps, trip.cover, fields, "cover_edges"),
      describe_source(source.lower_bound, source.members.size(), source.proof(), fields)};
  if (trip.form == Form::blocks) {
    lines.insert(lines.begin() + 1, row("form", "blocks: solved without listing its edges"));
  }
  describe_ratios(trip.comparison, fields, lines);
  const bool best = source.proved() && trip.cover.members.size() == source.members.size();
  const Status status =
      conclude(trip.comparison.contradictions,
               best ? "the cover is optimal" : "the cover is within its bound", fields, lines);
  if (arguments.has("stats")) describe_statistics(trip.solved, fields, lines);
  answer(arguments, fields, lines);
  return status;
}

Status run(const Arguments& arguments) {
  // A slip in an option is reported before a large file is read.
  (void)solve_options(arguments);
  if (modes()[choose("problem", arguments.operands[0], modes())] == "densest") {
    return run_densest(arguments);
  }

  Recipe recipe = load_recipe(arguments);
  Maps maps = maps_for(recipe, arguments.operands[1]);
  if (arguments.has("dry-run")) {
    report_reduced(arguments, recipe, maps);
    return done;
  }

  // A round trip always shuffles a block graph, and the graph that is kept must be the one solved.
  if (form_asked(arguments) == Form::blocks && !recipe.shuffle) recipe.shuffle = 0;
  const Names names =
      arguments.has("output") ? write_reduced_aloud(arguments, recipe, maps) : Names();

  maps.advice = "use --form blocks, " + maps.advice;
  ProgressLine progress("solving both sides");
  const Trip trip = round_trip(maps, trip_options(arguments, recipe, progress));
  notify(trip.solved.warnings);
  notify(trip.source.warning);

  if (const std::string path = arguments.text("output"); std::filesystem::is_regular_file(path)) {
    Output output(path + ".solution.json");
    write_solution(output, trip.solved.stabilizer, names, trip.solved.optimal);
  }
  return report(arguments, maps, trip);
}

}  // namespace

Command roundtrip_command() {
  return {"roundtrip",
          {"mkec GRAPH -k K", "setcover SETS", "densest GRAPH -k K"},
          "reduce, solve, map back, and compare with the source's optimum",
          "Checks a reduction on one source instance; 'mfasp reduce --help' describes the sources. "
          "It builds the reduced graph, solves that, and maps the stabilizer back to a cover. It "
          "also solves the source directly. If the stabilizer costs f times the least, the cover "
          "should be at most 2f times the least, and both ratios are reported. densest finds K "
          "vertices that span the most edges, through a series of mkec instances. Exits 1 if the "
          "two sides contradict the reduction.",
          {"mkec network.col -k 6 --shuffle 1",
           "setcover stations.sets --algorithm random --seed 3", "densest network.col -k 4"},
          {2, 2},
          recipe_flags() + solver_flags() +
              Flags{prune_flag(),
                    {"form", "NAME",
                     "explicit lists the graph's edges, and blocks does not; auto (default) takes "
                     "blocks past 2 million edges",
                     0, false, forms}} +
              reduced_file_flags("also keep the graph, its record and OUT.solution.json"),
          run,
          modes()};
}

}  // namespace mfasp::cli
