// The model on roots, whose optimum is twice the least cost. It is the structural model, but with
// no variables for the inside of a cycle or a clique: the best way to expose a vertex there gives
// y = 0 to it alone. docs/solvers.md states its rows (6) to (9) and proves it. Its bytes are
// frozen.
#pragma once

#include "core/any_graph.hpp"
#include "models/model.hpp"

namespace mfasp {

/// The graph must be in listed form.
[[nodiscard]] Model roots_model(const AnyGraph& graph);

}  // namespace mfasp
