// Runs a portfolio: exact searches, local search and CBC on one problem, sharing their best
// solution and bound. The first search and the local search start on the calling thread. If the
// race lasts, each search gets a worker with a thread of its own, and the workers take turns on the
// cores.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "core/stop.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/portfolio.hpp"

namespace mfasp {

[[nodiscard]] inline unsigned one_core() { return 1; }

struct RaceRules {
  Stop stop{};
  /// How many cores the race may use now.
  std::function<unsigned()> cores = [] { return 2U; };
  /// Called when the incumbent has changed, by one thread at a time.
  std::function<void()> changed = [] {};
  /// Null to do without.
  MilpEngine engine = run_cbc;
  std::uint64_t seed = 1;
  /// If given, only the first search and the local search run, on the calling thread and for so
  /// many steps. The result then depends on no clock.
  std::optional<std::size_t> most_steps{};
  /// Starts all searches at once, with no head start for any. Tests need that on small problems.
  bool eager = false;
};

struct RaceReport {
  bool cbc_started = false;
  /// Why CBC is not believed, or empty.
  std::string notice;
};

/// Improves `best` until it is proved, the rules end the race, or no search is left. Local search
/// proves nothing, so it goes on alone only towards a limit.
RaceReport race(Incumbent& best, const Portfolio& portfolio, const RaceRules& rules);

}  // namespace mfasp
