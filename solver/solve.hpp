// solve() for callers that already have the decomposition.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/kernel/eager_splits.hpp"
#include "solver/matching.hpp"

namespace mfasp {

[[nodiscard]] SolveResult solve_decomposed(const Graph& graph, const Decomposition& decomposition,
                                           const SolveOptions& options,
                                           Index eager_splits = default_eager_splits);
[[nodiscard]] BlockSolveResult solve_decomposed(const BlockGraph& graph,
                                                const BlockDecomposition& decomposition,
                                                const SolveOptions& options,
                                                Index eager_splits = default_eager_splits);

/// The same, with the `seconds` that the decomposition took counted against the time limit. Half
/// as many are kept back for the solution's own matching and its check.
template <typename SomeGraph, typename SomeDecomposition>
[[nodiscard]] auto solve_after(double seconds, const SomeGraph& graph,
                               const SomeDecomposition& decomposition, SolveOptions options) {
  if (options.time_limit) {
    const double left = *options.time_limit - seconds;
    options.time_limit = left - std::min(seconds, left) / 2;
  }
  auto result = solve_decomposed(graph, decomposition, options);
  result.statistics.insert(result.statistics.begin(), {"seconds.matching", fixed(seconds, 6)});
  return result;
}

/// The names that the command line uses, in the order of the enumeration.
[[nodiscard]] std::vector<std::string> algorithm_names();
[[nodiscard]] std::string name_of(Algorithm algorithm);

}  // namespace mfasp
