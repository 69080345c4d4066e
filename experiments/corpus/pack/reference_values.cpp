#include "experiments/corpus/pack/reference_values.hpp"

#include <cstdint>
#include <limits>
#include <optional>

#include "core/ensure.hpp"
#include "io/files.hpp"
#include "models/answer.hpp"
#include "reductions/instance.hpp"
#include "reductions/validation/verify.hpp"

namespace mfasp {
namespace {

constexpr std::uint64_t any_size = std::numeric_limits<std::uint64_t>::max();

// In both, there is a recipe if the model is that of the source.

Values in_block_form(const Model& model, Input& graph, Input& solution,
                     const std::optional<Recipe>& recipe) {
  const BlockStabilizer stabilizer = read_block_solution(JsonReader(solution)).stabilizer;
  if (recipe) return values_of(model, map_back(BlockInstance(*recipe), stabilizer).members);

  const BlockGraph blocks = read_blocks(graph);
  const Solution expanded = solution_of(expand(blocks, stabilizer, any_size));
  return values_of(model, expand(blocks, any_size), expanded);
}

Values in_explicit_form(const Model& model, Input& graph, Input& solution,
                        const std::optional<Recipe>& recipe) {
  const Graph whole = std::get<NamedGraph>(read_any_graph(graph)).graph;
  SolutionFile file = read_solution(solution, whole, Names());
  const auto violation = judge(file, whole, Names(), 0);
  ensure(!violation, "a corpus that passed its check has feasible solutions");

  if (recipe) return values_of(model, map_back(Instance(*recipe, any_size), file.solution).members);
  return values_of(model, whole, file.solution);
}

}  // namespace

Values reference_values(const Model& model, const std::string& corpus,
                        const CorpusInstance& instance) {
  std::optional<Recipe> recipe;
  if (model.name == "source") {
    Input record(corpus + '/' + instance.record);
    recipe = read_record(record).recipe;
  }

  Input graph(corpus + '/' + instance.file);
  Input solution(corpus + '/' + instance.solution);
  if (is_block_file(instance.file)) return in_block_form(model, graph, solution, recipe);
  return in_explicit_form(model, graph, solution, recipe);
}

}  // namespace mfasp
