// Graphs to serve as sources for MkEC.
#pragma once

#include "generators/families/family.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Family> graph_families();

[[nodiscard]] Graph regular_graph(Index n, Index d, Random& random);

}  // namespace mfasp
