// The check of a witness (Section 2). If y is a fractional (1 + c)-vertex cover, M is a matching,
// M's edges are tight and M's exposed vertices have y = 0, then both have the same value, so both
// are optimal and (G, 1 + c) is stable. This file shares no code with any solver.
#include "core/feasibility.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

using Violation = std::optional<std::string>;

class Check {
 public:
  Check(const Graph& graph, const Solution& solution, const Names& names, Wide slack)
      : graph_(graph), solution_(solution), names_(names), slack_(slack) {}

  Violation run() {
    if (auto found = subsidies()) return found;
    if (auto found = solution_.matching ? matching() : std::nullopt) return found;
    if (auto found = solution_.y ? cover() : std::nullopt) return found;
    return solution_.matching && solution_.y ? slackness() : std::nullopt;
  }

 private:
  static Edge ordered(Edge edge) { return {std::min(edge.u, edge.v), std::max(edge.u, edge.v)}; }

  [[nodiscard]] std::string name(Vertex v) const {
    return v < graph_.vertex_count() ? in_quotes(names_[v]) : concat('#', v);
  }
  [[nodiscard]] std::string name(Edge edge) const { return name(edge.u) + "-" + name(edge.v); }
  [[nodiscard]] std::string show(Wide value) const {
    return to_string(Fraction(value, solution_.unit));
  }
  [[nodiscard]] Wide y_sum(Edge edge) const {
    return (*solution_.y)[edge.u] + (*solution_.y)[edge.v];
  }
  [[nodiscard]] Wide weight(Edge edge) const {
    const auto found = std::ranges::lower_bound(sorted_, ordered(edge), {}, &ScaledSubsidy::edge);
    const bool subsidised = found != sorted_.end() && found->edge == ordered(edge);
    return solution_.unit + (subsidised ? found->amount : 0);
  }
  [[nodiscard]] std::string mismatch(Edge edge, const char* fault) const {
    return concat("edge ", name(edge), fault, ": its ends have y = ", show(y_sum(edge)),
                  " together, but its weight 1 + c is ", show(weight(edge)));
  }

  Violation subsidies() {
    for (const auto& [edge, amount] : solution_.c) {
      if (!graph_.has_edge(edge.u, edge.v)) {
        return "c subsidises " + name(edge) + ", which is not an edge of the graph";
      }
      if (amount < -slack_) return "c is negative on edge " + name(edge) + ": " + show(amount);
      sorted_.push_back({ordered(edge), amount});
    }
    std::ranges::sort(sorted_, {}, &ScaledSubsidy::edge);
    const auto twice = std::ranges::adjacent_find(sorted_, {}, &ScaledSubsidy::edge);
    if (twice != sorted_.end()) return "c lists edge " + name(twice->edge) + " twice";
    return std::nullopt;
  }

  Violation matching() {
    matched_.assign(graph_.vertex_count(), 0);
    for (const Edge edge : *solution_.matching) {
      if (!graph_.has_edge(edge.u, edge.v)) {
        return "the matching holds " + name(edge) + ", which is not an edge of the graph";
      }
      for (const Vertex end : {edge.u, edge.v}) {
        if (matched_[end] != 0) return "the matching covers vertex " + name(end) + " twice";
        matched_[end] = 1;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Violation cover() const {
    const std::vector<Wide>& y = *solution_.y;
    if (y.size() != graph_.vertex_count()) {
      return concat("y has ", y.size(), " values for ", graph_.vertex_count(), " vertices");
    }
    for (Vertex v = 0; v < y.size(); ++v) {
      if (y[v] < -slack_) return "y is negative at vertex " + name(v) + ": " + show(y[v]);
    }
    for (const auto& [edge, amount] : sorted_) {
      if (y_sum(edge) + slack_ < solution_.unit + amount) return mismatch(edge, " is not covered");
    }
    for (Vertex u = 0; u < y.size(); ++u) {
      // An edge whose ends sum to less than 1 has an end below 1/2, so other rows need no look.
      if (2 * y[u] >= solution_.unit) continue;
      for (const Vertex v : graph_.neighbours(u)) {
        const Wide covered = y[u] + y[v] + slack_;
        if (covered < solution_.unit && covered < weight({u, v})) {
          return mismatch({u, v}, " is not covered");
        }
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Violation slackness() const {
    for (const Edge edge : *solution_.matching) {
      if (y_sum(edge) - slack_ > weight(edge)) return mismatch(edge, " is matched but not tight");
    }
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      if (matched_[v] == 0 && (*solution_.y)[v] > slack_) {
        return "vertex " + name(v) + " is exposed but has y = " + show((*solution_.y)[v]);
      }
    }
    return std::nullopt;
  }

  const Graph& graph_;
  const Solution& solution_;
  const Names& names_;
  Wide slack_;
  std::vector<ScaledSubsidy> sorted_;
  std::vector<char> matched_;
};

}  // namespace

Violation first_violation(const Graph& graph, const Solution& solution, const Names& names,
                          Wide slack) {
  return Check(graph, solution, names, slack).run();
}

Violation first_violation(const Graph& graph, const Stabilizer& stabilizer, const Names& names) {
  return first_violation(graph, solution_of(stabilizer), names);
}

}  // namespace mfasp
