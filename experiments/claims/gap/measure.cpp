#include "experiments/claims/gap/measure.hpp"

#include <array>
#include <atomic>
#include <cstddef>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/index.hpp"
#include "core/parallel.hpp"
#include "core/text.hpp"
#include "experiments/claims/experiment.hpp"
#include "experiments/claims/progress.hpp"
#include "experiments/claims/variants.hpp"
#include "experiments/corpus/item.hpp"
#include "experiments/corpus/spec.hpp"
#include "io/text/input.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

constexpr Index sets_for_each_element = 5;

/// The same numbers of elements and of sets, whatever the size d of the sets. Each cover needs four
/// guesses or more, like those of `gap-hard`.
std::string hidden_covers(Index elements, const std::vector<Index>& sizes) {
  std::string spec;
  for (const Index d : sizes) {
    spec += concat("hidden-cover s=", elements / d, " d=", d,
                   " frequency=", sets_for_each_element * d, " variant=paper form=blocks\n");
  }
  return spec;
}

std::string hidden_subgraphs(const char* fixed_parameters, const std::vector<Index>& degrees) {
  std::string spec;
  for (const Index inner : degrees) {
    spec += concat("hidden-dense ", fixed_parameters, " inner=", inner, " form=blocks\n");
  }
  return spec;
}

/// One parameter changes along each plot. The largest come first, so that the cores finish
/// together.
std::string spec_for(const ExperimentSettings& settings) {
  if (settings.thorough) {
    return hidden_covers(7680, {40, 32, 24, 16, 10, 6, 4}) +
           hidden_subgraphs("n=20000 d=16 s=250", {8, 6, 5, 4, 3});
  }
  return hidden_covers(3000, {25, 15, 10, 6, 4}) +
         hidden_subgraphs("n=10000 d=12 s=200", {6, 5, 4, 3});
}

constexpr std::array algorithms{Algorithm::automatic, Algorithm::heuristic, Algorithm::opt_approx,
                                Algorithm::tutte_ones};
/// Of the time limit for a solver run, for each of the two that search.
constexpr double quick_share = 0.5;
constexpr double thorough_share = 6;

std::vector<Entry> instances_for(const ExperimentSettings& settings) {
  const std::string text = "version 1\n" + spec_for(settings);
  Input spec("the instances for Theorem 1", text);

  std::vector<Entry> entries = read_spec(spec);
  for (Entry& entry : entries) entry.seed = settings.seed;
  return entries;
}

std::optional<Index> parameter(const Entry& entry, const std::string& name) {
  const auto found = entry.parameters.values.find(name);
  if (found == entry.parameters.values.end()) return std::nullopt;
  return static_cast<Index>(parse_unsigned(found->second).value());
}

std::vector<GapRun> measure_instance(const Entry& entry, const ExperimentSettings& settings) {
  const Item item(entry, default_max_edges);
  const Recipe recipe = item.recipe().value();
  const Maps maps = maps_of(recipe);
  const BlockGraph graph = item.blocks();
  const BlockDecomposition decomposition = decompose(graph);

  const auto* system = std::get_if<SetSystem>(&item.source().instance);
  GapRun run{.variant = variant_of(recipe),
             .instance = entry.family + ' ' + item.description(),
             .source_size = system != nullptr ? system->element_count : maps.member_count,
             .edges = graph.size().edges,
             .planted_cost = maps.cost_of(item.source().planted.size()),
             .time_limit = settings.time_limit * (settings.thorough ? thorough_share : quick_share),
             .seed = settings.seed,
             .planted_size = count_of(item.source().planted),
             .members = maps.member_count,
             .d = parameter(entry, "d").value(),
             .inner = parameter(entry, "inner")};

  std::vector<GapRun> runs;
  for (const Algorithm algorithm : algorithms) {
    const SolveOptions options{.algorithm = algorithm,
                               .time_limit = run.time_limit,
                               .threads = 1,
                               .seed = settings.seed,
                               .interrupt = settings.interrupt};
    run.algorithm = algorithm;
    run.cost = solve_decomposed(graph, decomposition, options).cost;
    if (settings.is_interrupted()) break;
    runs.push_back(run);
  }
  return runs;
}

}  // namespace

std::vector<GapRun> measure_gap(const ExperimentSettings& settings, const ShowProgress& progress) {
  constexpr const char* what = "instances for Theorem 1";
  const std::vector<Entry> entries = instances_for(settings);
  progress(0, entries.size(), what);

  std::vector<std::vector<GapRun>> by_instance(entries.size());
  std::atomic<std::size_t> finished = 0;
  parallel_for(entries.size(), thread_count(0), [&](std::size_t at) {
    if (settings.is_interrupted()) return;
    by_instance[at] = measure_instance(entries[at], settings);
    progress(++finished, entries.size(), what);
  });

  std::vector<GapRun> runs;
  for (const auto& some : by_instance) runs.insert(runs.begin(), some.begin(), some.end());
  return runs;
}

}  // namespace mfasp
