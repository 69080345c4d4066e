// Reading anyone's solution, checking it in exact arithmetic, and mapping it back to a cover. The
// commands, the runner, the corpora and both libraries all do that here.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "io/text/input.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/checked_record.hpp"

namespace mfasp {

/// What a solution is for. At least one of the two is given, and if both are, they must agree.
struct Subject {
  std::optional<AnyGraph> graph{};
  std::optional<CheckedRecord> record{};
};

struct CheckOptions {
  /// By how much each value of a listed solution may be off.
  Fraction tolerance = 0;
  /// For a graph that must be built from its record, or expanded for a listed solution.
  std::uint64_t max_edges = default_max_edges;
  /// Whether to drop the members that the cover can do without.
  bool prune = false;
};

struct CheckedSolution {
  /// In the solution's form.
  AnyGraph graph;
  /// Complete with its witness, unless there is a violation.
  AnySolution solution;
  /// Why it is not feasible, or what it says of itself that is untrue. Nothing if it is valid.
  std::optional<std::string> violation{};
  bool claims_optimal = false;
  /// Whether the file gave M and y itself.
  bool had_witness = true;
  /// By how much the cost may be off, given the tolerance.
  Fraction cost_slack = 0;
  /// What it maps back to, if it is valid and the subject has a record.
  std::optional<Cover> cover{};

  [[nodiscard]] Fraction cost() const { return cost_of(solution); }
};

/// Throws InputError if the text is no solution for a graph with these vertices.
[[nodiscard]] CheckedSolution check_solution(Input& input, const Subject& subject,
                                             const CheckOptions& options = {});
/// The same, but a violation is an InputError too.
[[nodiscard]] CheckedSolution valid_solution(Input& input, const Subject& subject,
                                             const CheckOptions& options = {});

}  // namespace mfasp
