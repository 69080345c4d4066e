// Two ways to a nearly maximum matching of classes, in time that does not depend on their sizes.
#pragma once

#include "solver/blocks/class_graph.hpp"
#include "solver/blocks/class_matching.hpp"

namespace mfasp {

/// Adds edges until no two exposed vertices are adjacent.
void fill_greedily(const ClassGraph& graph, ClassMatching& matching);
/// A largest fractional matching, rounded. What it lacks does not grow with the classes' sizes.
[[nodiscard]] ClassMatching rounded_flow(const ClassGraph& graph);

}  // namespace mfasp
