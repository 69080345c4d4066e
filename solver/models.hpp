// MFASP as a MILP. The objective of every model here is in halves.
#pragma once

#include "core/milp.hpp"
#include "mfasp/graph.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/solve.hpp"

namespace mfasp {

/// The first columns are the kernel's variables.
[[nodiscard]] Milp model_of(const Kernel& kernel);
/// The kernel of a graph, reduced where its options can be listed.
[[nodiscard]] Milp kernel_model(const Graph& graph, Index eager_splits = default_eager_splits);
[[nodiscard]] Milp kernel_model(const BlockGraph& graph, Index eager_splits = default_eager_splits);
/// The definition: a binary matching x, a cover y that is 0 where x exposes, and y - x minimised.
[[nodiscard]] Milp plain_model(const Graph& graph);

}  // namespace mfasp
