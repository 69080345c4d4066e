#include "experiments/benchmark/attacks/own_searches.hpp"

#include <algorithm>
#include <atomic>
#include <iterator>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"
#include "solver/search/race.hpp"

namespace mfasp::attacks {

Members local_search(const Maps& maps, Index planted, const Stop& stop) {
  SourceSearch search = maps.source_search();
  search.portfolio = {.evaluate = search.portfolio.evaluate,
                      .local_search = search.portfolio.local_search};
  std::atomic<bool> found = search.best.value <= planted;
  return search
      .run({.stop = Stop(stop.seconds_left(), &found),
            .cores = one_core,
            .changed = [&] { found = search.best.value <= planted; }})
      .members;
}

SourceOptimum cbc_alone(const Maps& maps, const Stop& stop) {
  const auto size_of_cover = [&](const Choice& choice) -> Amount {
    return maps.fault(members_of(choice)) ? unreachable : std::ranges::count(choice, 1);
  };
  const Members first = maps.solve_source({.stop = Stop(0)}).members;
  return SourceSearch{{marks_of(first, maps.member_count), std::ssize(first), 0},
                      {.evaluate = size_of_cover, .model = maps.source_model}}
      .run({stop, one_core});
}

}  // namespace mfasp::attacks
