// What goes with an AnyGraph: its stabilizers and results, in the same form as the graph.
#pragma once

#include <cstdint>
#include <utility>
#include <variant>

#include "core/any_graph.hpp"
#include "core/solution.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

using AnyStabilizer = std::variant<Stabilizer, BlockStabilizer>;
using AnyResult = BasicSolveResult<AnyStabilizer>;
/// As others may give it: in listed form, its values are any fractions.
using AnySolution = std::variant<Solution, BlockStabilizer>;

[[nodiscard]] Half cost_of(const AnyStabilizer& stabilizer);
[[nodiscard]] Fraction cost_of(const AnySolution& solution);
[[nodiscard]] AnySolution solution_of(const AnyStabilizer& stabilizer);
/// A feasible solution of the graph as one of graph.expanded(max_edges).
[[nodiscard]] Solution listed_solution(const AnyGraph& graph, const AnySolution& solution,
                                       std::uint64_t max_edges);

/// The result with another stabilizer in place of its own.
template <typename Kind, typename Other>
[[nodiscard]] BasicSolveResult<Kind> with_stabilizer(BasicSolveResult<Other>&& result,
                                                     Kind stabilizer) {
  return {std::move(stabilizer),       result.cost,
          result.lower_bound,          result.optimal,
          std::move(result.guarantee), std::move(result.statistics),
          std::move(result.warnings),  result.proof};
}

template <typename Kind>
[[nodiscard]] AnyResult in_any_form(BasicSolveResult<Kind> result) {
  AnyStabilizer stabilizer = std::move(result.stabilizer);
  return with_stabilizer(std::move(result), std::move(stabilizer));
}

}  // namespace mfasp
