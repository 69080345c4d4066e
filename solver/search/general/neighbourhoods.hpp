// A local search that solves small neighbourhoods exactly, by the dynamic program.
//
// A round divides the pieces into groups that lie close together. Each group keeps the places at
// the seats that its own pieces hold, so the groups never compete. A variable that a piece outside
// the group relies on stays in S, and costs the group nothing. What is left is a small kernel, and
// any solution of it that is no worse can replace the present one. The groups grow as long as most
// of them are narrow enough to be solved.
#pragma once

#include "solver/kernel/kernel.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// It proves nothing, and gives up after some rounds without a gain.
Ending search_neighbourhoods(const Kernel& kernel, Worker& worker);

}  // namespace mfasp
