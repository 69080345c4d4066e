#include "generators/families/parity.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "generators/families/family.hpp"
#include "generators/families/graphs.hpp"
#include "generators/families/interruption.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {
namespace {

/// For each equation, its variables from 0.
using Equations = std::vector<std::vector<Index>>;

/// Gives the equations the parities of a random assignment; with `flawed`, all but the first. That
/// assignment then fails one clause, and one more literal makes it a cover.
Generated system_of(const Equations& equations, Index variables, bool flawed, Random& random) {
  std::vector<Literal> hidden;
  std::vector<Index> cover;
  for (Literal variable = 1; hidden.size() < variables; ++variable) {
    hidden.push_back(random.chance(1, 2) ? variable : -variable);
    cover.push_back(set_of(hidden.back()));
  }
  Formula formula{variables, {}};
  for (const std::vector<Index>& equation : equations) {
    stop_if_interrupted();
    // A clause forbids the assignment that differs from the hidden one in the variables of `flips`.
    const int forbidden = flawed && &equation == equations.data() ? 0 : 1;
    for (Index flips = 0; flips < 1U << equation.size(); ++flips) {
      if (std::popcount(flips) % 2 != forbidden) continue;
      std::vector<Literal>& clause = formula.clauses.emplace_back();
      for (Index at = 0; at < equation.size(); ++at) {
        clause.push_back((flips >> at & 1) != 0 ? hidden[equation[at]] : -hidden[equation[at]]);
      }
    }
  }
  random.shuffle(formula.clauses);
  if (flawed) cover.push_back(set_of(-hidden[equations[0][0]]));
  sort_unique(cover);
  return {set_system_of(formula), Fraction(cover.size()), std::nullopt, cover};
}

bool is_connected(const Graph& graph) {
  std::vector<char> seen(graph.vertex_count(), 0);
  std::vector<Vertex> order{0};
  seen[0] = 1;
  for (std::size_t at = 0; at < order.size(); ++at) {
    for (const Vertex v : graph.neighbours(order[at])) {
      if (std::exchange(seen[v], 1) == 0) order.push_back(v);
    }
  }
  return order.size() == graph.vertex_count();
}

Generated tseitin(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 4, 1'000'000);
  const Index d = given.whole("d", 3, std::min<Index>(n - 1, 16));
  require_size(Wide{n} * d << (d - 1));
  Graph graph;
  do {
    graph = regular_graph(n, d, random);
  } while (!is_connected(graph));
  Equations equations(n);
  std::vector<Edge> edges = graph.edges();
  random.shuffle(edges);
  for (Index at = 0; at < edges.size(); ++at) {
    equations[edges[at].u].push_back(at);
    equations[edges[at].v].push_back(at);
  }
  return system_of(equations, count_of(edges), true, random);
}

Generated planted_xor(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 3, 1'000'000);
  // Three places for each variable, dealt again until no equation has a variable twice.
  for (;;) {
    stop_if_interrupted();
    const std::vector<Index> places = random.permutation(3 * std::size_t{n});
    Equations equations(n);
    for (Index at = 0; at < places.size(); ++at) equations[at / 3].push_back(places[at] / 3);
    for (std::vector<Index>& equation : equations) sort_unique(equation);
    if (std::ranges::all_of(equations,
                            [](const std::vector<Index>& one) { return one.size() == 3; })) {
      return system_of(equations, n, false, random);
    }
  }
}

}  // namespace

std::vector<Family> parity_families() {
  return {{"tseitin",
           SetCover::name,
           "The Tseitin formula of odd charge on a random connected d-regular graph, with a "
           "variable for each edge.",
           "It is nd/2 + 1: no assignment satisfies the formula, and one fails just one clause.",
           {{"n", "10", "vertices"}, {"d", "4", "degree"}},
           tseitin},
          {"planted-xor",
           SetCover::name,
           "As many parity equations as variables, with three variables in each and each variable "
           "in three, and a hidden solution.",
           "It is n, the literals of that solution.",
           {{"n", "20", "variables"}},
           planted_xor}};
}

}  // namespace mfasp
