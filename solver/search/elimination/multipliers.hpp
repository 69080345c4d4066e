// Good shares and prices for a network, from its linear relaxation.
//
// The relaxation mixes the rows of each table, and asks that the states combine on average. Its
// multipliers are shares and prices under which the constant is the relaxation's value. That leaves
// little slack, so the dynamic program can drop most of its rows. Floating point only chooses the
// multipliers: any would be right, and they are applied in integers.
#pragma once

#include "solver/search/elimination/network.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// Gives the network new shares and prices, unless its numbers are too large for that.
void reprice(Network& network, Worker& worker);

}  // namespace mfasp
