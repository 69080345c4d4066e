// CBC as one of the searches in a race.
#pragma once

#include <functional>

#include "core/milp.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// Runs the engine in a child process during this worker's turns. It never returns `exhausted`:
/// what it proves goes into the bound that is marked as CBC's.
Ending search_by_cbc(MilpEngine engine, const std::function<Milp()>& model, SharedBounds& bounds,
                     Worker& worker);

}  // namespace mfasp
