// Graphs to serve as sources for MkEC.
#pragma once

#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "generators/families/family.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Family> graph_families();

[[nodiscard]] Graph regular_graph(Index n, Index d, Random& random);

}  // namespace mfasp
