// The exact search that takes any covering.
#pragma once

#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

Ending search_by_branch_and_bound(const Covering& covering, Goal goal, Worker& worker);

/// The same tree, but it branches on orbits. Gives up at once where there is hardly any symmetry.
Ending search_by_orbits(const Covering& covering, Worker& worker);

}  // namespace mfasp
