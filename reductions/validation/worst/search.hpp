// The search behind `worst`. It tries tiny and textbook graphs, and then works in rounds. A round
// draws blueprints and graphs of several kinds, and climbs from the best of each and from the
// record.
#pragma once

#include "mfasp/graph.hpp"
#include "mfasp/worst.hpp"
#include "reductions/validation/worst/record.hpp"

namespace mfasp {

/// The graphs with up to so many vertices are listed, and not drawn.
inline constexpr Vertex largest_listed_graph = 5;

/// The shrunk record. Throws InputError for bad options, or if no graph got a score.
[[nodiscard]] Worst search_for_worst(const Judge& judge, const WorstOptions& options);

}  // namespace mfasp
