// The exact search for counting problems.
#pragma once

#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// Gives up if the race does not accept the optimum that it finds.
Ending search_by_russian_dolls(const Counting& counting, Goal goal, Worker& worker);

}  // namespace mfasp
