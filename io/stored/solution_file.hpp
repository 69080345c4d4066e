// Reading a solution that is listed vertex by vertex. To check one too, call check_solution.
#pragma once

#include <optional>

#include "core/solution.hpp"
#include "io/text/json_reader.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// The "mfasp-solution" format.
struct SolutionFile {
  Solution solution;
  std::optional<Fraction> stated_cost;
  bool claims_optimal = false;
  /// A vertex that "y" leaves out.
  std::optional<Vertex> without_y;
};

/// With `round`, decimals too long for exact arithmetic are cut off instead of refused.
[[nodiscard]] SolutionFile read_solution(const JsonReader& json, const Graph& graph,
                                         const Names& names, bool round = false);

}  // namespace mfasp
