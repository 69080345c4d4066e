// The simplest attack on a hidden cover.
//
// An attack works on the source, is told the size of the planted solution, and ends when it has one
// as good or its time is up. It returns the best that it found.
#pragma once

#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {

/// Greedy, and then swaps of one set for another.
[[nodiscard]] Members greedy(const SetSystem& system, Index planted, const Stop& stop);

}  // namespace mfasp::attacks
