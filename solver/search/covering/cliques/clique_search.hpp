// The search for coverings that are vertex covers of a graph.
#pragma once

#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// Gives up at once unless each row has two variables, and at most 1,024 variables are in rows.
Ending search_by_cliques(const Covering& covering, Worker& worker);

}  // namespace mfasp
