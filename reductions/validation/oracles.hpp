// Brute force for small instances. It shares no code with the solvers that it checks.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp::oracle {

/// A set of vertices of a graph with at most 20.
using Mask = std::uint32_t;

/// Calls `visit` with every independent set within `allowed`, and its neighbours.
void for_independent_sets(const Graph& graph, Mask allowed,
                          const std::function<void(Mask, Mask)>& visit);

/// The least (n - 2 |M| + |N(I)| - |I|)/2 over matchings M and independent sets I that hold every
/// vertex that M exposes. It needs no Gallai-Edmonds decomposition.
[[nodiscard]] Half stabilizer_cost(const Graph& graph);

[[nodiscard]] Index mkec(const Graph& graph, std::uint64_t k);
/// The most edges that `size` vertices span.
[[nodiscard]] Index densest(const Graph& graph, Index size);
[[nodiscard]] Index set_cover(const SetSystem& system);
/// The fewest clauses that an assignment leaves false, or nothing if it is stopped. No clause may
/// be empty. Throws InputError past 64 variables.
[[nodiscard]] std::optional<Index> false_clauses(const Formula& formula, const Stop& stop);

}  // namespace mfasp::oracle
