// Attacks on a hidden dense subgraph.
//
// An attack works on the source, is told the size of the planted solution, and ends when it has one
// as good or its time is up. It returns the best that it found.
#pragma once

#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {

/// Drops vertices of least degree, again and again with other ties.
[[nodiscard]] Members peeling(const Graph& graph, Index k, Index planted, const Stop& stop);
/// Starts from the vertices that lie on the most cycles of length three and four.
[[nodiscard]] Members common_neighbours(const Graph& graph, Index k, Index planted,
                                        const Stop& stop);
/// Starts from the largest entries of the second eigenvector, as power iteration approaches it.
[[nodiscard]] Members spectral(const Graph& graph, Index k, Index planted, const Stop& stop);

}  // namespace mfasp::attacks
