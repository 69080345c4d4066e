#include "experiments/benchmark/rivals.hpp"

#include "generators/set_cover.hpp"
#include "reductions/source_solvers.hpp"

namespace mfasp::benchmark {
namespace {

SourceOptimum race_alone(const Recipe& recipe, Racers racers, const Stop& stop, Amount enough) {
  const Maps maps = maps_of(recipe);
  racers.evaluate = [&](const Choice& choice) -> Amount {
    return maps.fault(members_of(choice)) ? unreachable : std::ranges::count(choice, 1);
  };
  const Members greedy = maps.solve_source({.stop = Stop(0)}).members;
  Incumbent best{marks_of(greedy, maps.member_count), std::ssize(greedy), enough};
  Race(best, std::move(racers), {stop, one_core}).run();
  return {members_of(best.choice), static_cast<Index>(std::max<Amount>(best.milp_bound, 0))};
}

}  // namespace

Milp source_model(const Recipe& recipe) {
  if (const auto* mkec = std::get_if<Mkec>(&recipe.problem))
    return mkec_model(mkec->source.graph, static_cast<Index>(mkec->k));
  const SetSystem& system = std::get<SetCover>(recipe.problem).source;
  return set_cover_model(sets_of_elements(system), count_of(system.sets));
}

SourceOptimum cbc_alone(const Recipe& recipe, const Stop& stop) {
  return race_alone(recipe, {.task = [&] { return MilpTask{source_model(recipe)}; }}, stop, 0);
}

SourceOptimum local_search_alone(const Recipe& recipe, const Stop& stop, Amount enough) {
  const auto* mkec = std::get_if<Mkec>(&recipe.problem);
  const Lists sets_with =
      mkec != nullptr ? Lists() : sets_of_elements(std::get<SetCover>(recipe.problem).source);
  const auto walker = [&](const Choice& start, std::uint64_t seed) {
    return mkec != nullptr
               ? mkec_walker(mkec->source.graph, static_cast<Index>(mkec->k), start, seed)
               : set_cover_walker(sets_with, start, seed);
  };
  return race_alone(recipe, {.walker = walker}, stop, enough);
}

}  // namespace mfasp::benchmark
