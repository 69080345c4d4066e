#include "mfasp/verify.hpp"
#include "reductions/validation/verify.hpp"

#include "mfasp/model.hpp"
#include "reductions/instance.hpp"
#include "solver/solutions.hpp"

namespace mfasp {

std::optional<std::string> judge(SolutionFile& file, const Graph& graph, const Names& names,
                                 const Fraction& tolerance) {
  const auto violation =
      file.without_y ? std::nullopt : check_and_complete(graph, file.solution, names, tolerance);
  return violation ? violation : file.misstatement(names, tolerance);
}

namespace {

/// The solution with its certificate filled in, and the first condition that it breaks.
std::pair<Solution, std::optional<std::string>> judge_text(const Graph& graph, const Names& names,
                                                           std::string_view solution,
                                                           std::string_view tolerance) {
  const Fraction allowed = parse_fraction(tolerance);
  if (allowed < 0) throw InputError("the tolerance must not be negative");
  Input input("solution", solution);
  SolutionFile file = read_solution(input, graph, names, allowed > 0);
  const auto violation = judge(file, graph, names, allowed);
  return {std::move(file.solution), violation};
}

}  // namespace

Verdict verify(const NamedGraph& graph, std::string_view solution, std::string_view tolerance) {
  const auto [read, violation] = judge_text(graph.graph, graph.names, solution, tolerance);
  return {violation, to_string(read.cost())};
}

Half reduced_cost(const Recipe& recipe, std::uint32_t x) { return maps_of(recipe).cost_of(x); }

Cover map_back(const Recipe& recipe, bool blocks, std::string_view solution, const Names& names,
               std::string_view tolerance, bool prune) {
  const Instance instance =
      blocks ? expanded_instance(maps_of(recipe), recipe.shuffle, default_max_edges)
             : Instance(recipe);
  const auto [read, violation] = judge_text(instance.graph, names, solution, tolerance);
  if (violation) throw InputError("this is no stabilizer of the reduced graph: " + *violation);
  return map_back(instance, read, prune);
}

std::optional<std::string> judge(const BlockSolutionFile& file, const BlockGraph& graph) {
  if (auto violation = first_block_violation(graph, file.stabilizer, 1)) return violation;
  if (!file.stated_cost || *file.stated_cost == file.stabilizer.cost()) return std::nullopt;
  return "the file states a cost of " + to_string(*file.stated_cost) + ", but c sums to " +
         to_string(file.stabilizer.cost());
}

}  // namespace mfasp
