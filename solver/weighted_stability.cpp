// The public functions of mfasp/stability.hpp. The weights become integers over one denominator.
#include <algorithm>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/fraction.hpp"
#include "core/require.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stability.hpp"
#include "solver/weighted_matching.hpp"

namespace mfasp {
namespace {

/// The product of two positive numbers, if it is within the limit.
Wide limited_product(Wide a, Wide b) {
  if (a > exact_limit / b) {
    throw InputError("the weights need more than 27 digits over their common denominator",
                     "round them");
  }
  return a * b;
}

/// No matching gains by a loop or by an edge without a positive weight, and every cover covers it.
bool counts(const EdgeWeight& given) {
  return given.edge.u != given.edge.v && given.weight.numerator() > 0;
}

Wide common_denominator(const std::vector<EdgeWeight>& edges) {
  Wide unit = 1;
  for (const EdgeWeight& given : edges) {
    if (!counts(given)) continue;
    const Wide own = given.weight.denominator();
    unit = limited_product(unit / greatest_common_divisor(unit, own), own);
  }
  return unit;
}

void check_witness(const WeightedOptima& optima, const std::vector<WeightedEdge>& edges) {
  const std::vector<Wide>& cover = optima.quadruple_cover;
  ensure(std::ranges::all_of(cover, [](Wide value) { return value >= 0; }), "y is not negative");
  for (const auto& [u, v, weight] : edges) {
    ensure(cover[u] + cover[v] >= 4 * weight, "y covers every edge");
  }

  std::vector<int> uses(cover.size(), 0);
  for (const auto& [u, v] : optima.matching) {
    ++uses[u];
    ++uses[v];
    ensure(uses[u] == 1 && uses[v] == 1, "the edges of a matching share no vertex");
  }
}

}  // namespace

Stability stability(Vertex vertex_count, const std::vector<EdgeWeight>& edges) {
  const Wide unit = common_denominator(edges);
  std::vector<WeightedEdge> whole;
  for (const EdgeWeight& given : edges) {
    const auto& [edge, weight] = given;
    require(std::max(edge.u, edge.v) < vertex_count, "an edge ends outside the graph");
    if (!counts(given)) continue;
    whole.push_back(
        {edge.u, edge.v, limited_product(weight.numerator(), unit / weight.denominator())});
  }

  const WeightedOptima optima = weighted_optima(vertex_count, whole);
  check_witness(optima, whole);

  Stability found;
  Wide quadruple_sum = 0;
  for (const Wide value : optima.quadruple_cover) {
    found.y.emplace_back(value, 4 * unit);
    quadruple_sum += value;
  }
  for (const auto& [u, v] : optima.matching) found.matching.push_back({u, v});
  found.matching_value = Fraction(optima.matching_weight, unit);
  found.cover_value = Fraction(quadruple_sum, 4 * unit);
  found.stable = found.matching_value == found.cover_value;
  return found;
}

Stability stability(const Graph& graph) {
  std::vector<EdgeWeight> edges;
  edges.reserve(graph.edge_count());
  for (const Edge edge : graph.edges()) edges.push_back({edge});
  return stability(graph.vertex_count(), edges);
}

}  // namespace mfasp
