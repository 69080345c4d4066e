// The structural model, whose optimum is twice the least cost. It rests on the Gallai-Edmonds
// decomposition (X, Y, Z) and on Theorem 5, and on no rule of the kernel.
// docs/certificate-proofs.md states its rows (1) to (5) and proves it. check.py builds the same
// model with code of its own.
#pragma once

#include "core/any_graph.hpp"
#include "models/model.hpp"

namespace mfasp {

/// The graph must be in listed form.
[[nodiscard]] Model structural_model(const AnyGraph& graph);

}  // namespace mfasp
