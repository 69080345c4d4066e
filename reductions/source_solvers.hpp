// Solvers of the two source problems, and their textbook models. They check the stabilizer solver,
// and share no search with it.
#pragma once

#include "core/lists.hpp"
#include "reductions/maps.hpp"

namespace mfasp {

/// The first columns are the vertices.
[[nodiscard]] Milp mkec_model(const Graph& graph, Index k);
[[nodiscard]] SourceOptimum solve_mkec(const Graph& graph, Index k, const RaceRules& rules = {});
/// Removes vertices of least degree for as long as k edges remain.
[[nodiscard]] Members peel(const Graph& graph, const Members& members, Index k);

/// `sets_with` lists the sets of each element. The columns are the sets.
[[nodiscard]] Milp set_cover_model(const Lists& sets_with, Index set_count);
[[nodiscard]] SourceOptimum solve_set_cover(const Lists& sets_with, Index set_count,
                                            const RaceRules& rules = {});

/// The local searches that those two use. Each refers to its source, and starts from a solution.
[[nodiscard]] Walker mkec_walker(const Graph& graph, Index k, const Choice& start,
                                 std::uint64_t seed);
[[nodiscard]] Walker set_cover_walker(const Lists& sets_with, const Choice& start,
                                      std::uint64_t seed);

}  // namespace mfasp
