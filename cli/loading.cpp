#include "cli/loading.hpp"

#include "core/recipe.hpp"
#include "io/set_file.hpp"
#include "solver/stability.hpp"

namespace mfasp::cli {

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

}  // namespace mfasp::cli
