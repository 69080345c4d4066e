#include "experiments/claims/gap/measure.hpp"

#include <array>
#include <atomic>
#include <cstddef>
#include <string>
#include <variant>
#include <vector>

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

/// As in a spec. The largest come first, so that the cores finish together. Each cover needs four
/// guesses or more, like those of `gap-hard`.
constexpr const char* quick_instances = R"(
hidden-cover s=120 d=25 frequency=125 variant=paper form=blocks
hidden-dense n=20000 d=16 s=250 inner=5 form=blocks
hidden-cover s=77 d=16 frequency=80 variant=paper form=blocks
hidden-dense n=10000 d=12 s=200 inner=4 form=blocks
hidden-cover s=48 d=10 frequency=50 variant=paper form=blocks
hidden-dense n=5000 d=10 s=150 inner=4 form=blocks
hidden-cover s=29 d=6 frequency=30 variant=paper form=blocks
hidden-dense n=1000 d=8 s=60 inner=4 form=blocks
hidden-cover s=20 d=4 frequency=20 variant=paper form=blocks
)";
constexpr const char* further_instances_if_thorough = R"(
hidden-cover s=192 d=40 frequency=200 variant=paper form=blocks
hidden-dense n=40000 d=16 s=400 inner=5 form=blocks
hidden-cover s=154 d=32 frequency=160 variant=paper form=blocks
)";

constexpr std::array algorithms{Algorithm::automatic, Algorithm::heuristic, Algorithm::opt_approx,
                                Algorithm::tutte_ones};
/// Of the time limit for a solver run, for each of the two that search.
constexpr double quick_share = 0.5;
constexpr double thorough_share = 6;

std::vector<Entry> instances_for(const ExperimentSettings& settings) {
  const std::string text =
      concat("version 1", settings.thorough ? further_instances_if_thorough : "", quick_instances);
  Input spec("the instances for Theorem 1", text);

  std::vector<Entry> entries = read_spec(spec);
  for (Entry& entry : entries) entry.seed = settings.seed;
  return entries;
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
             .seed = settings.seed};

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
