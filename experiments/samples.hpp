// Small seeded instances and solutions, for checking claims and for the tests.
#pragma once

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/solution.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp::samples {

[[nodiscard]] Graph complete_graph(Vertex n);
/// G(n, p) for a random p.
[[nodiscard]] Graph any_graph(Random& random, Vertex n);
/// A few hubs, and odd components with chords. Unlike G(n, p) it is rarely stable. Without
/// `singletons`, no component of its Gallai-Edmonds decomposition is a single vertex.
[[nodiscard]] Graph hub_graph(Random& random, Vertex most_vertices, bool singletons = true);
[[nodiscard]] Graph factor_critical_graph(Random& random, Vertex most_vertices);

[[nodiscard]] Mkec mkec(Random& random, Vertex most_vertices,
                        MkecVariant variant = MkecVariant::repaired);
/// Every element is in at least `least_frequency` sets.
[[nodiscard]] SetSystem set_system(Random& random, Index most_elements, Index most_sets,
                                   Index least_frequency = 2);

/// A feasible solution in sixths, more or less near `start`. Its matching need not be maximum, and
/// its subsidies may lie off the matching or exceed 1.
[[nodiscard]] Solution arbitrary_solution(Random& random, const Graph& graph,
                                          const Stabilizer& start);

}  // namespace mfasp::samples
