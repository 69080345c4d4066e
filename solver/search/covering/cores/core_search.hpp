// The core-guided search, for coverings with short rows. It gives up at once without CaDiCaL.
#pragma once

#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// The two stages below, one after the other.
Ending search_by_cores(const Covering& covering, Worker& worker);

/// Seeks cores among all variables. On a large covering it gives up at the first hard question.
Ending search_by_easy_cores(const Covering& covering, Worker& worker);
/// Seeks them in neighbourhoods first, and never gives up.
Ending search_by_cores_in_neighbourhoods(const Covering& covering, Worker& worker);

}  // namespace mfasp
