#include "experiments/corpus/item_files.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/edge_stream.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/corpus/item.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/reference.hpp"
#include "experiments/tables/values.hpp"
#include "generators/families/family.hpp"
#include "generators/recipe.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/dimacs.hpp"
#include "io/stored/block_file.hpp"
#include "io/stored/record_file.hpp"
#include "io/stored/save_solution.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {
namespace {

void write_graph_file(const Item& item, const std::string& path) {
  Output output(path);
  if (item.form() == Form::blocks) {
    write_blocks(output, item.blocks());
  } else {
    write_dimacs(output, item.stream(), Names());
  }
  output.commit();
}

void note_reference(const ReferenceSolution& reference, CorpusInstance& instance) {
  instance.tutte_set = reference.tutte_set;
  instance.reference_cost = cost_of(reference.stabilizer);
  instance.lower_bound = reference.lower_bound;
  instance.upper_bound = reference.upper_bound;
  if (reference.lower_bound == reference.upper_bound) instance.optimum = reference.lower_bound;
  instance.known_by = reference.known_by;
  instance.proof = reference.proof;
  instance.source_optimum = reference.source_optimum;
}

/// For the graph and its solution.
std::uint64_t bytes_in_blocks(const BlockGraph& graph) {
  constexpr std::uint64_t per_class = 60;
  constexpr std::uint64_t per_join = 19;
  const std::uint64_t joins = graph.pairs().edge_count() + graph.runs().size();
  return per_class * graph.classes().size() + per_join * joins;
}

/// For the graph, its solution and its receipt.
std::uint64_t bytes_as_edges(const EdgeStream& graph) {
  // These are beside the digits of the vertices' numbers.
  constexpr std::uint64_t per_edge = 4;
  constexpr std::uint64_t per_vertex_of_solution = 14;
  constexpr std::uint64_t per_instance = 1000;

  const std::uint64_t n = std::max<std::uint64_t>(graph.vertex_count, 1);
  std::uint64_t digits = 0;
  for (std::uint64_t power = 1; power <= n; power *= 10) digits += n - power + 1;

  // After a shuffle every vertex is as likely as any other to end an edge.
  const Wide edges = Wide{graph.edge_count} * (per_edge * n + 2 * digits) / n;
  const std::uint64_t solution = per_vertex_of_solution * n + 2 * digits;
  return static_cast<std::uint64_t>(edges) + solution + per_instance;
}

}  // namespace

CorpusInstance write_item(const Item& item, const ReferenceSolution& reference,
                          const std::string& corpus) {
  const ExactSize size = item.size();
  CorpusInstance instance{.file = graph_file(item.stem(), item.form()),
                          .solution = "answers/" + item.stem() + ".solution.json",
                          .family = item.entry().family,
                          .parameters = item.description(),
                          .seed = item.entry().seed,
                          .reduction = no_reduction,
                          .vertices = BigCount{size.vertices},
                          .edges = BigCount{size.edges}};

  note_reference(reference, instance);
  save_solution(corpus + '/' + instance.solution, reference.stabilizer, Names(), {},
                item.ignored());

  if (const std::optional<Recipe>& recipe = item.recipe()) {
    instance.reduction = problem_name(*recipe) + ' ' + variant_name(*recipe);
    instance.record = "answers/" + item.stem() + ".reduction.json";
    const Record record{.recipe = *recipe,
                        .source_file = item.entry().family,
                        .size = size,
                        .forced_sets = item.maps().forced,
                        .form = item.form(),
                        .ignored = item.ignored()};
    write_file(corpus + '/' + instance.record, record_text(record));
  }

  write_graph_file(item, corpus + '/' + instance.file);
  return instance;
}

std::uint64_t estimated_bytes(const Item& item) {
  const std::optional<Recipe>& recipe = item.recipe();
  const std::uint64_t record = recipe ? record_text({*recipe}).size() : 0;
  if (item.form() == Form::blocks) return record + bytes_in_blocks(item.blocks());
  return record + bytes_as_edges(item.stream());
}

}  // namespace mfasp
