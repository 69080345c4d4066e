#include "experiments/claims/factors/measure.hpp"

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/parallel.hpp"
#include "core/stop.hpp"
#include "experiments/claims/experiment.hpp"
#include "experiments/claims/factors/sources.hpp"
#include "experiments/claims/progress.hpp"
#include "experiments/claims/variants.hpp"
#include "generators/recipe.hpp"
#include "mfasp/error.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "reductions/comparison.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {
namespace {

/// Each of these solves each shuffle of a graph once. Then come the random stabilizers.
constexpr std::array once_a_shuffle{Algorithm::automatic, Algorithm::heuristic,
                                    Algorithm::opt_approx, Algorithm::tutte_ones};
constexpr unsigned random_runs_a_shuffle = 10;

unsigned shuffle_count(const ExperimentSettings& settings) { return settings.thorough ? 40 : 2; }

struct SeededAlgorithm {
  Algorithm algorithm;
  std::uint64_t seed;
};

std::vector<SeededAlgorithm> runs_on_shuffle(std::uint64_t shuffle) {
  std::vector<SeededAlgorithm> runs;
  for (const Algorithm algorithm : once_a_shuffle) runs.push_back({algorithm, shuffle});
  for (unsigned turn = 0; turn < random_runs_a_shuffle; ++turn) {
    runs.push_back({Algorithm::random, shuffle + turn});
  }
  return runs;
}

SolveOptions options_for(const SeededAlgorithm& run, const ExperimentSettings& settings) {
  SolveOptions options{
      .algorithm = run.algorithm, .threads = 1, .seed = run.seed, .interrupt = settings.interrupt};
  // Without a limit the local search takes a number of steps that follows the size.
  if (run.algorithm != Algorithm::heuristic) options.time_limit = settings.time_limit;
  return options;
}

/// Maps the stabilizer back, and compares it and its cover with the best cover known.
FactorRun compared_with_best_cover(const ReducedGraph& reduced, const AnyResult& solved,
                                   const SourceOptimum& best) {
  const Maps& maps = reduced.maps();
  const Cover cover = reduced.map_back(solution_of(solved.stabilizer));

  FactorRun run;
  run.stabilizer_cost = solved.cost;
  run.cover_size = cover.members.size();
  run.best_size = best.members.size();
  run.best_is_proved = best.proved();
  run.f = ratio(solved.cost, maps.cost_of(run.best_size)).value_or(1);
  run.cover_ratio = ratio(run.cover_size, run.best_size).value_or(1);
  run.twice_f_is_promised = maps.promises_2f(run.f, run.best_size);
  run.contradictions = compare(maps, solved.cost, solved.lower_bound, cover, best).contradictions;
  return run;
}

using KeepRun = std::function<void(FactorRun)>;

void measure_variant(const FactorSource& source, const SourceOptimum& best,
                     const ExperimentSettings& settings, const KeepRun& keep) {
  if (settings.is_interrupted()) return;

  const Maps maps = maps_of(source.recipe);
  for (unsigned turn = 0; turn < shuffle_count(settings); ++turn) {
    const std::uint64_t shuffle = settings.seed + std::uint64_t{turn} * random_runs_a_shuffle;
    const ReducedGraph reduced(maps, {.shuffle = shuffle, .form = Form::blocks});
    for (const SeededAlgorithm& seeded : runs_on_shuffle(shuffle)) {
      const AnyResult solved = reduced.solve(options_for(seeded, settings));
      if (settings.is_interrupted()) return;

      FactorRun run = compared_with_best_cover(reduced, solved, best);
      run.source = source.name;
      run.variant = variant_of(source.recipe);
      run.k = k_of(source.recipe);
      run.algorithm = seeded.algorithm;
      run.seed = seeded.seed;
      keep(std::move(run));
    }
  }
}

void measure_source(FactorSource source, const ExperimentSettings& settings, const KeepRun& keep) {
  try {
    const Stop stop(settings.time_limit, settings.interrupt);
    const SourceOptimum best = maps_of(source.recipe).solve_source({.stop = stop});
    for (const std::string& variant : variant_names(source.recipe)) {
      set_variant(source.recipe, variant);
      measure_variant(source, best, settings, keep);
    }
  } catch (const InputError& error) {
    throw error.within(source.name);
  }
}

}  // namespace

std::vector<FactorRun> measure_factors(const std::vector<FactorSource>& sources,
                                       const ExperimentSettings& settings,
                                       const ShowProgress& progress) {
  constexpr const char* what = "runs for the factors";
  const std::size_t runs_a_variant = shuffle_count(settings) * runs_on_shuffle(0).size();
  std::size_t total = 0;
  for (const FactorSource& source : sources) {
    total += variant_names(source.recipe).size() * runs_a_variant;
  }
  progress(0, total, what);

  std::vector<std::vector<FactorRun>> by_source(sources.size());
  std::atomic<std::size_t> finished = 0;
  parallel_for(sources.size(), thread_count(0), [&](std::size_t at) {
    measure_source(sources[at], settings, [&](FactorRun run) {
      by_source[at].push_back(std::move(run));
      progress(++finished, total, what);
    });
  });

  std::vector<FactorRun> runs;
  for (const auto& some : by_source) runs.insert(runs.end(), some.begin(), some.end());
  return runs;
}

}  // namespace mfasp
