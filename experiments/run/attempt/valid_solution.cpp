#include "experiments/run/attempt/valid_solution.hpp"

#include <cstdint>
#include <filesystem>
#include <limits>
#include <utility>
#include <variant>

#include "io/stored/stored.hpp"
#include "mfasp/error.hpp"
#include "reductions/instance.hpp"
#include "reductions/roundtrip.hpp"
#include "reductions/validation/verify.hpp"

namespace mfasp {
namespace {

/// A block graph is expanded up to here, for a solver that answers by vertices.
constexpr std::uint64_t most_expanded_edges = 50'000'000;

/// Nothing if the instance is no reduction, or if the corpus was handed out without its answers.
std::optional<Recipe> recipe_of(const Task& task) {
  if (task.record.empty() || !std::filesystem::exists(task.record)) return std::nullopt;
  Input record(task.record);
  return read_record(record).recipe;
}

void note_cover(const Task& task, const Maps& maps, const Cover& cover, ValidSolution& valid) {
  valid.cover_size = cover.members.size();
  const std::optional<std::uint64_t> optimum = task.instance.source_optimum;
  if (!optimum) return;
  const std::optional<Fraction> f = ratio(valid.cost, maps.cost_of(*optimum));
  valid.bound_applies = f && maps.promises_2f(*f, *optimum);
}

ValidSolution in_block_form(const Task& task, const BlockGraph& graph, const JsonReader& json) {
  const BlockSolutionFile file = read_block_solution(json);
  if (const auto violation = judge(file, graph)) throw InputError(*violation);

  ValidSolution valid{file.stabilizer.cost(), file.claims_optimal};
  if (const std::optional<Recipe> recipe = recipe_of(task)) {
    const BlockInstance instance(*recipe);
    note_cover(task, instance.maps, map_back(instance, file.stabilizer), valid);
  }
  return valid;
}

/// `expanded` says that the graph is the expansion of the task's block graph.
ValidSolution by_vertices(const Task& task, const NamedGraph& named, bool expanded,
                          const JsonReader& json) {
  SolutionFile file = read_solution(json, named.graph, named.names, task.tolerance > 0);
  const auto violation = judge(file, named.graph, named.names, task.tolerance);
  if (violation) throw InputError(*violation);

  ValidSolution valid{file.solution.cost(), file.claims_optimal, file.solution.c.size() + 1};
  if (const std::optional<Recipe> recipe = recipe_of(task)) {
    const Instance instance =
        expanded ? expanded_instance(maps_of(*recipe), recipe->shuffle, most_expanded_edges)
                 : Instance(*recipe, std::numeric_limits<std::uint64_t>::max());
    note_cover(task, instance.maps, map_back(instance, file.solution), valid);
  }
  return valid;
}

}  // namespace

ValidSolution read_valid_solution(const Task& task, const AnyGraph& graph, Input& input) {
  const JsonReader json(input);
  const auto* blocks = std::get_if<BlockGraph>(&graph);
  if (blocks == nullptr) return by_vertices(task, std::get<NamedGraph>(graph), false, json);
  if (holds_block_solution(json)) return in_block_form(task, *blocks, json);
  return by_vertices(task, {expand(*blocks, most_expanded_edges)}, true, json);
}

}  // namespace mfasp
