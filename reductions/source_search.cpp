#include "reductions/source_search.hpp"

#include <optional>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "solver/search/race.hpp"

namespace mfasp {

SourceOptimum SourceSearch::run(const RaceRules& rules) {
  const RaceReport report = race(best, portfolio, rules);
  for (const Index member : settled) best.choice[member] = 1;
  return {members_of(best.choice), static_cast<Index>(best.lower_bound()), report.notice,
          best.exact()};
}

std::optional<Index> SourceSearch::exact_optimum(const Stop& stop) {
  const SourceOptimum found = run({.stop = stop, .cores = one_core, .engine = nullptr});
  return found.proved() ? std::optional(found.lower_bound) : std::nullopt;
}

}  // namespace mfasp
