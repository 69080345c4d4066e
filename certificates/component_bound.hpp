// The bound by components, which needs no proof file. A maximum matching exposes r components, and
// among them all that have no neighbour in Y. Each costs at least its cheapest exposure, which is
// one linear program for each root (Theorem 3). docs/certificate-proofs.md has the proof.
#pragma once

#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/matching.hpp"

namespace mfasp {

/// It is the least cost if the Tutte set is empty. After `stop` it is 0.
[[nodiscard]] Half component_bound(const Graph& graph, const Decomposition& parts,
                                   const Stop& stop);

}  // namespace mfasp
