// Minimum k-Edge Coverage is a counting problem as it stands: vertices are nodes, and edges pieces.
#pragma once

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "mfasp/graph.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

/// It refers to the graph.
[[nodiscard]] SourceSearch mkec_search(const Graph& graph, Index k);
/// The textbook model. The first columns are the vertices.
[[nodiscard]] Milp mkec_model(const Graph& graph, Index k);
/// The values of the other columns: for each edge, whether the members span it.
[[nodiscard]] Choice mkec_edge_columns(const Graph& graph, const Members& members);
/// Removes vertices of least degree for as long as k edges remain.
[[nodiscard]] Members peel(const Graph& graph, const Members& members, Index k);

}  // namespace mfasp
