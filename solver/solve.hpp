// solve() for callers that already have the decomposition.
#pragma once

#include "mfasp/solve.hpp"
#include "solver/blocks/decomposition.hpp"

namespace mfasp {

/// How many families a component splits in advance. The rest wait until a solution uses them.
/// Tests lower this to 0, so that small graphs need refinement too.
inline constexpr Index default_eager_splits = 200;

[[nodiscard]] SolveResult solve_decomposed(const Graph& graph, const Decomposition& decomposition,
                                           const SolveOptions& options,
                                           Index eager_splits = default_eager_splits);
[[nodiscard]] BlockSolveResult solve_decomposed(const BlockGraph& graph,
                                                const BlockDecomposition& decomposition,
                                                const SolveOptions& options,
                                                Index eager_splits = default_eager_splits);

/// The names that the command line uses, in the order of the enumeration.
[[nodiscard]] std::vector<std::string> algorithm_names();
[[nodiscard]] Algorithm algorithm_named(std::string_view name);
[[nodiscard]] std::string name_of(Algorithm algorithm);

}  // namespace mfasp
