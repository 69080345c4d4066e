// (G, 1 + c) is stable when its heaviest matching is worth as much as its least fractional vertex
// cover. Both come from LEMON, and when they are equal they are checked as a witness.
#include "solver/stability.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/feasibility.hpp"
#include "core/solution.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "solver/weighted_matching.hpp"

namespace mfasp {
namespace {

Wide slack_of(const Fraction& tolerance, Wide unit) {
  const Fraction slack = tolerance * unit;
  return slack.numerator() / slack.denominator();
}

WeightedOptima optima_of(const Graph& graph, const Solution& solution) {
  std::map<Edge, Wide> subsidy;
  for (const auto& [edge, amount] : solution.c) {
    subsidy[{std::min(edge.u, edge.v), std::max(edge.u, edge.v)}] = amount;
  }
  std::vector<WeightedEdge> edges;
  edges.reserve(graph.edge_count());
  for (const Edge edge : graph.edges()) {
    const auto found = subsidy.find(edge);
    edges.push_back({edge.u, edge.v, solution.unit + (found == subsidy.end() ? 0 : found->second)});
  }
  return weighted_optima(graph.vertex_count(), edges);
}

}  // namespace

std::optional<std::string> check_and_complete(const Graph& graph, Solution& solution,
                                              const Names& names, const Fraction& tolerance) {
  auto violation = first_violation(graph, solution, names, slack_of(tolerance, solution.unit));
  if (violation || (solution.matching && solution.y)) return violation;

  const WeightedOptima optima = optima_of(graph, solution);
  solution.refine_unit(4);
  const Wide matching = 4 * optima.matching_weight;
  const Wide cover =
      std::accumulate(optima.quadruple_cover.begin(), optima.quadruple_cover.end(), Wide{0});

  // The errors of all subsidies can add up in the gap between the two values.
  const Wide slack = slack_of(tolerance * std::max<Wide>(1, solution.c.size()), solution.unit);
  if (cover - matching > slack) {
    return "the graph is not stable: with weights 1 + c a maximum matching is worth " +
           to_string(Fraction(matching, solution.unit)) +
           ", but a minimum fractional vertex cover is worth " +
           to_string(Fraction(cover, solution.unit));
  }

  if (!solution.y) solution.y = optima.quadruple_cover;
  if (!solution.matching) {
    solution.matching.emplace();
    for (const auto& [u, v] : optima.matching) solution.matching->push_back({u, v});
  }
  return first_violation(graph, solution, names, slack);
}

}  // namespace mfasp
