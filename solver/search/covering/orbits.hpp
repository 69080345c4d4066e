// The symmetries of open rows: permutations of the variables that keep their weights and map rows
// to rows. They are the automorphisms of the graph that joins each row to its variables, which
// nauty finds (McKay and Piperno, 2014).
#pragma once

#include <vector>

#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/open_rows.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// A largest set of variables that the symmetries map onto each other. `variables` are those that
/// the rows hold. If nauty is slow, this is an orbit of the symmetries that it has found so far.
[[nodiscard]] std::vector<Index> largest_orbit(const Covering& covering, OpenRows rows,
                                               std::vector<Index> variables, Worker& worker);

}  // namespace mfasp
