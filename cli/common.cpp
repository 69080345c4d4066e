#include "cli/common.hpp"

#include <filesystem>

#include "core/recipe.hpp"
#include "io/markup.hpp"
#include "io/set_file.hpp"
#include "solver/algorithms/algorithms.hpp"
#include "solver/stability.hpp"

namespace mfasp::cli {

Flag format_flag() {
  std::vector<std::string> choices = graph_format_names();
  const std::vector<std::string> sets = set_format_names();
  const std::string help =
      "the input's format, if it is not to be detected. Graphs: " + join(choices, ", ") +
      ". Set systems: " + join(sets, ", ");
  choices.insert(choices.end(), sets.begin(), sets.end());
  sort_unique(choices);
  return {"format", "NAME", help, 0, false, choices};
}

Flag output_flag(const std::string& value, const std::string& help) {
  return {"output", value, help, 'o'};
}

Flag output_format_flag() {
  return {"output-format", "NAME", "the output's format, if not that of its extension"};
}

Flag tolerance_flag() {
  return {"tolerance", "T", "let each value be off by T, as in 1e-6 (default 0)"};
}

Flag max_edges_flag() {
  return {"max-edges", "N", "refuse a reduced graph of more edges (default 200 million)"};
}

Flag prune_flag() { return {"prune", "", "also drop what the cover can do without"}; }

Flags solver_flags() {
  return {
      {"algorithm", "A", join(algorithm_names(), ", ") + " (default auto, which is exact)", 0,
       false, algorithm_names()},
      {"time-limit", "SECONDS", "then return the best solution and a lower bound; so does Ctrl-C"},
      {"threads", "N", "how many cores to use (default all)"},
      {"seed", "SEED", "for --algorithm random (default 1)"}};
}

Flags recipe_flags() {
  return {{"k", "K", "mkec: how many edges to span"},
          {"variant",
           "NAME",
           "mkec: repaired (default) or paper; setcover: compact (default) or paper",
           0,
           false,
           {"repaired", "compact", "paper"}},
          {"copies", "T", "setcover, compact: copies of each set (default one an element)"},
          {"shuffle", "SEED", "permute the vertex numbers and the edge order"},
          max_edges_flag(),
          format_flag()};
}

NamedGraph load_graph(const Arguments& arguments, const std::string& path) {
  const ProgressLine progress("reading");
  Input input(path);
  NamedGraph graph = read_one_graph(input, arguments.text("format"));
  notify(input.take_notices());
  return graph;
}

SetSystem load_sets(const Arguments& arguments, const std::string& path) {
  Input input(path);
  SetSystem system = read_sets(input, arguments.text("format"));
  notify(input.take_notices());
  return system;
}

Recipe load_recipe(const Arguments& arguments) {
  const bool mkec = choose("problem", arguments.operands[0], problem_names()) == 0;
  if (arguments.has(mkec ? "copies" : "k"))
    throw InputError(mkec ? "--copies is for setcover" : "-k is for mkec");
  Recipe recipe{Mkec(), arguments.whole("shuffle")};
  if (mkec) {
    const auto k = arguments.whole("k", 1);
    if (!k) throw InputError("mkec needs -k, the number of edges to span");
    recipe.problem = Mkec{load_graph(arguments, arguments.operands[1]), *k};
  } else {
    SetCover problem;
    if (const auto copies = arguments.whole("copies", 1, no_index))
      problem.copies = static_cast<Index>(*copies);
    problem.source = load_sets(arguments, arguments.operands[1]);
    recipe.problem = std::move(problem);
  }
  if (arguments.has("variant")) set_variant(recipe, arguments.text("variant"));
  return recipe;
}

Maps maps_for(const Recipe& recipe, const std::string& path) {
  try {
    return maps_of(recipe);
  } catch (const InputError& error) {
    throw InputError(path + ": " + error.what());
  }
}

std::uint64_t max_edges(const Arguments& arguments) {
  return arguments.whole("max-edges").value_or(default_max_edges);
}

Reduced load_reduced(const Arguments& arguments, const std::string& record_path) {
  const ProgressLine progress("building the reduced graph");
  Input input(record_path);
  Record record = read_record(input);
  Maps maps = maps_for(record.recipe, input.name());
  const ExactSize size = size_of(maps.construction);
  if (size.vertices != record.size.vertices || size.edges != record.size.edges ||
      maps.forced != record.forced_sets) {
    throw InputError(
        input.name() +
        ": the record is damaged: its sizes or forced sets do not follow from its source");
  }
  Instance instance(std::move(maps), record.recipe.shuffle, max_edges(arguments));
  const Names names(record.first_vertex);
  return {std::move(record), std::move(instance), names};
}

Fraction tolerance_of(const Arguments& arguments) {
  const std::string given = arguments.text("tolerance", "0");
  if (!is_number(given) || parse_fraction(given) < 0 || parse_fraction(given) > Fraction(1, 10)) {
    throw InputError("--tolerance takes a number from 0 to 0.1, not " + in_quotes(given));
  }
  return parse_fraction(given);
}

Checked check_solution(const Arguments& arguments, const std::string& path, const Graph& graph,
                       const Names& names) {
  const Fraction tolerance = tolerance_of(arguments);
  const ProgressLine progress("checking the solution");
  Input input(path);
  SolutionFile file = read_solution(input, graph, names, tolerance > 0);
  auto violation = file.without_y ? std::nullopt : certify(graph, file.solution, names, tolerance);
  if (!violation) violation = file.misstatement(names, tolerance);
  return {std::move(file.solution), violation};
}

Solution load_solution(const Arguments& arguments, const std::string& path, const Graph& graph,
                       const Names& names) {
  Checked checked = check_solution(arguments, path, graph, names);
  if (checked.violation)
    throw InputError(path +
                     ": this is not a feasible solution for this graph: " + *checked.violation);
  return std::move(checked.solution);
}

SolveOptions solve_options(const Arguments& arguments) {
  SolveOptions options{
      .algorithm = algorithm_named(arguments.text("algorithm", "auto")),
      .time_limit = arguments.seconds("time-limit"),
      .threads = static_cast<unsigned>(arguments.whole("threads", 1, 4096).value_or(0)),
      .seed = arguments.whole("seed").value_or(1)};
  if (options.time_limit) *options.time_limit -= seconds_since_start();
  return options;
}

SolveResult solve_aloud(const Graph& graph, SolveOptions options) {
  ProgressLine progress("solving");
  options.interrupt = &catch_interrupt();
  options.progress = [&](Half cost, Half bound) {
    progress.show("best cost " + to_string(cost) + ", lower bound " + to_string(bound));
  };
  SolveResult result = solve(graph, options);
  notify(result.warnings);
  return result;
}

void write_aloud(const GraphWriter& writer, Output& output, const EdgeStream& stream,
                 const Names& names) {
  ProgressLine progress("writing");
  std::size_t written = 0;
  std::size_t batches = 0;
  const auto counting = [&](const EdgeSink& sink) {
    stream.send([&](std::span<const Edge> edges) {
      sink(edges);
      written += edges.size();
      if (++batches % 256 == 0) progress.show(written, stream.edge_count, "edges written");
    });
  };
  notify(writer.write(output, {stream.vertex_count, stream.edge_count, counting}, names));
}

void refuse_overwriting(const Arguments& arguments, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    std::error_code ignored;
    if (std::filesystem::is_regular_file(input, ignored) &&
        std::filesystem::equivalent(input, arguments.text("output"), ignored)) {
      throw InputError(input + ": the output would replace this input; choose another name");
    }
  }
}

std::string size_text(const ExactSize& size) {
  return concat(with_commas(size.vertices), size.vertices == "1" ? " vertex, " : " vertices, ",
                with_commas(size.edges), size.edges == "1" ? " edge" : " edges");
}

std::string size_text(const Graph& graph) {
  return size_text({std::to_string(graph.vertex_count()), std::to_string(graph.edge_count())});
}

std::string size_text(const SetSystem& system) {
  return counted(system.sets.size(), "set") + " over " + counted(system.element_count, "element");
}

std::string cost_text(const SolveResult& result) {
  return to_string(result.cost) +
         (result.optimal ? ", proved optimal"
                         : ", not proved optimal; lower bound " + to_string(result.lower_bound));
}

std::string formula_text(const Maps& maps) {
  const std::string size = maps.forced.empty() ? "x" : concat("(x - ", maps.forced.size(), ')');
  return concat(to_string(maps.base), " + ", to_string(Half{maps.weight}), ' ', size,
                ", for a least cover of x ", maps.members);
}

Json decimal(const std::optional<Fraction>& value) {
  return value ? Json::number(to_decimal(*value)) : Json();
}

std::string describe_cover(const Maps& maps, const Cover& cover, Json& fields,
                           const char* edges_field) {
  std::vector<std::string> names;
  std::string listed;
  for (const Index member : cover.members) {
    names.push_back(maps.names[member]);
    listed += ' ' + (has_control_character(names.back()) ? json_quoted(names.back())
                                                         : word_quoted(names.back()));
  }
  fields.set("cover", names);
  fields.set("size", names.size());
  std::vector<std::vector<std::string>> edges;
  for (const Edge edge : cover.edges) edges.push_back({maps.names[edge.u], maps.names[edge.v]});
  if (!edges.empty()) fields.set(edges_field, edges);
  return row("cover", counted(names.size(), maps.member, maps.members) +
                          (names.empty() ? "" : ":" + listed));
}

}  // namespace mfasp::cli
