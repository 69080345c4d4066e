// The record of a search for the worst graph. Every graph that the search makes is offered to it.
#pragma once

#include <functional>
#include <optional>

#include "mfasp/graph.hpp"
#include "mfasp/worst.hpp"
#include "reductions/validation/decide.hpp"

namespace mfasp {

/// Fills in the score of `found.graph`, and whatever else it learns about that graph. Only then is
/// the outcome `passed`.
using Judge = std::function<CaseOutcome(Worst& found)>;

/// An invalid answer beats a valid one, and a higher score a lower one. Of two graphs that are
/// alike in those, the one with fewer vertices wins, and then the one with fewer edges.
class WorstRecord {
 public:
  WorstRecord(const Judge& judge, const WorstOptions& options);

  /// The graph's score. Nothing if it is too large, outside the class, skipped or open.
  std::optional<double> offer(const Graph& graph);

  [[nodiscard]] const Worst& best() const { return best_; }
  [[nodiscard]] Vertex most_vertices() const { return most_vertices_; }

 private:
  const Judge& judge_;
  const WorstOptions& options_;
  Vertex most_vertices_;
  Worst best_;
};

}  // namespace mfasp
