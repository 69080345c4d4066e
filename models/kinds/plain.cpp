#include "models/kinds/plain.hpp"

#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/solution.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/model.hpp"
#include "solver/matching.hpp"
#include "solver/normalize.hpp"

namespace mfasp {
namespace {

/// y need not be half-integral, nor exact. Normalizing uses only the order of its values.
Stabilizer stabilizer_of(const Graph& graph, const Values& values) {
  Solution found{
      .unit = power_of_ten(9), .c = {}, .matching = std::vector<Edge>(), .y = std::vector<Wide>()};
  Index column = 0;
  for (; column < graph.vertex_count(); ++column) {
    const Fraction scaled = values[column] * found.unit;
    found.y->push_back(scaled.numerator() / scaled.denominator());
  }
  for (const Edge edge : graph.edges()) {
    if (values[column++] == 1) found.matching->push_back(edge);
  }
  return normalize(graph, decompose(graph), found);
}

}  // namespace

Model plain_model(const AnyGraph& given) {
  const Graph& graph = given.listed();
  Model model{.name = "plain", .divisor = 2, .names = given.names()};
  Milp& milp = model.milp;
  std::vector<std::vector<Milp::Term>> matched(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    matched[v].reserve(graph.degree(v) + 1);
    milp.continuous('y', 2, 1);
  }
  for (const Edge edge : graph.edges()) {
    const Index x = milp.binary('x', -2);
    matched[edge.u].push_back({x, 1});
    matched[edge.v].push_back({x, 1});
    milp.require({{edge.u, 1}, {edge.v, 1}}, Milp::Sense::at_least, 1);
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    milp.require(matched[v], Milp::Sense::at_most, 1);
    matched[v].push_back({v, -1});
    milp.require(std::move(matched[v]), Milp::Sense::at_least, 0);
  }
  model.close();
  model.stabilizer = [given](const Values& values) {
    return stabilizer_of(given.listed(), values);
  };
  return model;
}

}  // namespace mfasp
