// A search of any model by its linear relaxation.
#pragma once

#include "core/milp.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// Raises the bound by the relaxation, and then seeks solutions by it while that pays. The model's
/// first columns are the choice, and its values are those of the race.
Ending search_by_relaxation(const Milp& model, Worker& worker);

}  // namespace mfasp
