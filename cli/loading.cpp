#include "cli/loading.hpp"

#include <filesystem>

#include "generators/variants.hpp"
#include "reductions/validation/verify.hpp"

namespace mfasp::cli {

NamedGraph load_graph(const Arguments& arguments, const std::string& path) {
  const ProgressLine progress("reading");
  Input input = open_input(arguments, path);
  NamedGraph graph = read_one_graph(input, arguments.text("format"));
  tell_of(input);
  return graph;
}

AnyGraph load_any_graph(const Arguments& arguments, const std::string& path) {
  const ProgressLine progress("reading");
  Input input = open_input(arguments, path);
  AnyGraph graph = read_any_graph(input, arguments.text("format"));
  tell_of(input);
  return graph;
}

NamedGraph made_explicit(const Arguments& arguments, AnyGraph graph) {
  if (const auto* blocks = std::get_if<BlockGraph>(&graph))
    return {expand(*blocks, max_edges(arguments))};
  return std::get<NamedGraph>(std::move(graph));
}

SetSystem load_sets(const Arguments& arguments, const std::string& path) {
  Input input = open_input(arguments, path);
  SetSystem system = read_sets(input, arguments.text("format"));
  tell_of(input);
  return system;
}

Recipe load_recipe(const Arguments& arguments) {
  const bool mkec = choose("problem", arguments.operands[0], problem_names()) == 0;
  const auto k = arguments.whole("k", 1);
  if (k.has_value() != mkec)
    throw InputError(mkec ? "mkec needs -k, the number of edges to span" : "-k is for mkec");
  Recipe recipe = with_options(arguments, mkec ? Recipe{Mkec{{}, *k}} : Recipe{SetCover()});
  if (mkec) {
    std::get<Mkec>(recipe.problem).source = load_graph(arguments, arguments.operands[1]);
  } else {
    std::get<SetCover>(recipe.problem).source = load_sets(arguments, arguments.operands[1]);
  }
  return recipe;
}

Recipe with_options(const Arguments& arguments, Recipe recipe) {
  recipe.shuffle = arguments.whole("shuffle");
  if (const auto copies = arguments.whole("copies", 1, no_index))
    set_copies(recipe, static_cast<Index>(*copies));
  if (arguments.has("variant")) set_variant(recipe, arguments.text("variant"));
  return recipe;
}

Maps maps_for(const Recipe& recipe, const std::string& path) {
  try {
    Maps maps = maps_of(recipe);
    if (maps.doubt) notify(*maps.doubt + "; 'mfasp validate' can test it");
    return maps;
  } catch (const InputError& error) {
    throw InputError(path + ": " + error.what());
  }
}

Reduced load_reduced(Input& input) {
  Record record = read_record(input);
  Maps maps = maps_for(record.recipe, input.name());
  const ExactSize size = size_of(maps.construction);
  if (size.vertices != record.size.vertices || size.edges != record.size.edges ||
      maps.forced != record.forced_sets) {
    throw InputError(
        input.name() +
        ": the record is damaged: its sizes or forced sets do not follow from its source");
  }
  input.ignored = record.ignored;
  for (const std::string& what : record.ignored) input.note("in its source, " + what);
  tell_of(input);
  return {std::move(record), std::move(maps)};
}

Model load_model(const Arguments& arguments) {
  const std::string name =
      model_names()[choose("model", arguments.text("model", "kernel"), model_names())];
  std::string path = arguments.operands[0];
  if (name != "source") {
    AnyGraph graph = load_any_graph(arguments, path);
    const ProgressLine progress("building the model");
    return graph_model(name, std::move(graph), max_edges(arguments));
  }
  if (std::filesystem::exists(path + ".reduction.json")) {
    path += ".reduction.json";
    notify("the source model belongs to a record; taking " + path);
  }
  Input input(path);
  if (!trim(input.peek(1024)).starts_with('{'))
    throw InputError(path + ": --model source takes the record that 'reduce' wrote, not a graph");
  return source_model(load_reduced(input).record, max_edges(arguments));
}

Instance Reduced::explicit_instance(const Arguments& arguments) const {
  const ProgressLine progress("building the reduced graph");
  if (record.blocks) return expanded_instance(maps, record.recipe.shuffle, max_edges(arguments));
  return {maps, record.recipe.shuffle, max_edges(arguments)};
}

GivenSolution::GivenSolution(const Arguments& arguments, const std::string& path)
    : tolerance_(tolerance_of(arguments)), input_(path), json_(input_) {}

bool GivenSolution::in_block_form() const { return holds_block_solution(json_); }

Checked<Solution> GivenSolution::check(const Graph& graph, const Names& names) const {
  if (in_block_form()) {
    throw InputError(input_.name() +
                     ": this solution is in block form, but the graph is not; expand it with "
                     "'mfasp convert GRAPH.blocks SOLUTION -o OUT.json'");
  }
  const ProgressLine progress("checking the solution");
  SolutionFile file = read_solution(json_, graph, names, tolerance_ > 0);
  const bool certified = file.solution.matching && file.solution.y;
  const auto violation = judge(file, graph, names, tolerance_);
  return {std::move(file.solution), violation, file.claims_optimal, certified};
}

Checked<BlockStabilizer> GivenSolution::check(const BlockGraph& graph) const {
  BlockSolutionFile file = read_block_solution(json_);
  const auto violation = judge(file, graph);
  return {std::move(file.stabilizer), violation, file.claims_optimal};
}

}  // namespace mfasp::cli
