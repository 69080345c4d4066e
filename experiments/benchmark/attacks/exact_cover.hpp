// Knuth's Algorithm X on a hidden partition. It tries each set that holds the rarest open element,
// strikes the sets that meet it, and goes back when an open element has no set left.
#pragma once

#include "core/index.hpp"
#include "core/stop.hpp"
#include "experiments/benchmark/attacks/guessing.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {

/// A partition into at most `planted` sets. If there is none in time, a greedy cover.
[[nodiscard]] Members exact_cover(const SetSystem& system, Index planted, const Stop& stop);

/// Estimates what half its tree costs, from up to `probes` random paths: a node stands for the
/// product of the numbers of branches above it. The `sequences` are the leaves of the whole tree,
/// and the `guesses` their mean depth.
[[nodiscard]] Effort effort_of_exact_cover(const SetSystem& system, Index probes, const Stop& stop);

}  // namespace mfasp::attacks
