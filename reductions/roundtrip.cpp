#include "reductions/roundtrip.hpp"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <future>
#include <optional>
#include <utility>

#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/fraction.hpp"
#include "core/parallel.hpp"
#include "core/size.hpp"
#include "core/stop.hpp"
#include "generators/construction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/roundtrip.hpp"
#include "reductions/comparison.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/race.hpp"

namespace mfasp {

Passage through_reduced_graph(const Maps& maps, const TripOptions& options) {
  // A listed graph of this many edges takes about a tenth of a second.
  constexpr std::uint64_t most_quick_edges = 2'000'000;
  const bool quick =
      buildable(size_of(maps.construction), std::min(options.max_edges, most_quick_edges));
  BuildOptions how{.shuffle = options.shuffle,
                   .form = options.form.value_or(quick ? Form::listed : Form::blocks),
                   .max_edges = options.max_edges};
  // The order of the classes would tell the solver how the graph was built.
  if (how.form == Form::blocks && !how.shuffle) how.shuffle = 0;

  const ReducedGraph reduced(maps, how);
  options.built();
  AnyResult solved = reduced.solve(options.solve);
  Cover cover = reduced.map_back(solution_of(solved.stabilizer), options.prune);
  return {reduced.decomposed().counts().tutte_set, std::move(solved), std::move(cover), how.form};
}

Trip round_trip(const Maps& maps, const TripOptions& options) {
  std::atomic<bool> called_off = false;
  const Stop stop(options.solve.time_limit, options.solve.interrupt, &called_off);
  auto direct = std::async(std::launch::async,
                           [&] { return maps.solve_source(source_rules(options.solve, stop)); });
  try {
    Trip trip{through_reduced_graph(maps, options), direct.get(), {}};
    trip.comparison =
        compare(maps, trip.solved.cost, trip.solved.lower_bound, trip.cover, trip.source);
    return trip;
  } catch (...) {
    called_off = true;
    throw;
  }
}

RoundTrip roundtrip(const Recipe& recipe, const SolveOptions& options, bool prune) {
  const Maps maps = maps_of(recipe);
  const Trip trip = round_trip(maps, {.solve = options, .shuffle = recipe.shuffle, .prune = prune});
  RoundTrip told{trip.solved.cost,
                 trip.solved.lower_bound,
                 trip.solved.proof,
                 trip.cover,
                 trip.source.proved() ? std::optional(trip.source.members.size()) : std::nullopt,
                 exact_text(trip.comparison.f),
                 exact_text(trip.comparison.cover_ratio),
                 trip.comparison.contradictions,
                 trip.solved.warnings,
                 trip.source.proof()};
  if (!trip.source.warning.empty()) told.warnings.push_back(trip.source.warning);
  if (maps.doubt) told.warnings.push_back(*maps.doubt);
  return told;
}

RaceRules source_rules(const SolveOptions& options, const Stop& stop) {
  return {.stop = stop,
          .cores = [cores = std::max(1U, thread_count(options.threads) / 2)] { return cores; },
          .engine = options.exact ? nullptr : run_cbc,
          .seed = options.seed};
}

}  // namespace mfasp
