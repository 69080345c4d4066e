// Seeded feasible solutions of every quality, to test what holds for all stabilizers. The seed
// picks a rate of disturbance, from almost none to total. At that rate a good solution has its
// components exposed or matched anew, its exposed vertices moved, and Tutte vertices raised to 1.
#include "core/random.hpp"

#include <bit>

#include "solver/algorithms/algorithms.hpp"
#include "solver/algorithms/contracted.hpp"
#include "solver/exposure.hpp"

namespace mfasp {

SolveResult solve_randomly(const Problem& problem) {
  const Graph& graph = problem.graph;
  const Decomposition& decomposition = problem.decomposition;
  const Lists& components = decomposition.components;
  SolveResult result = solve_quickly(problem);
  const Stabilizer& good = result.stabilizer;
  const Mates mates = mates_of(good.matching, graph.vertex_count());

  Random random(problem.options.seed);
  const std::uint64_t rarity = std::uint64_t{1}
                               << random.below(std::bit_width(components.size()) + 1);
  std::vector<Vertex> root(components.size(), no_vertex);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (mates[v] == no_vertex) root[decomposition.component_of[v]] = v;
  }
  std::vector<Amount> weight;
  for (Index at = 0; at < components.size(); ++at) {
    weight.push_back(root[at] == no_vertex ? 2 : 1);
    if (!random.chance(1, rarity)) continue;
    weight.back() = random.below(4);
    root[at] = no_vertex;
  }
  std::vector<Vertex> roots;
  std::vector<Vertex> zeros;
  for (const Index at : Contracted(graph, decomposition).exposed_by_heaviest(weight)) {
    roots.push_back(root[at] != no_vertex ? root[at] : random.pick(components[at]));
    zeros.push_back(roots.back());
  }
  for (Index at = 0; at < components.size(); ++at) {
    if (root[at] == no_vertex && components[at].size() > 1) continue;
    for (const Vertex v : components[at]) {
      if (good.y[v] == Half{0}) zeros.push_back(v);
    }
  }
  std::vector<Half> y = cover_around(graph, zeros);
  if (random.chance(1, 3)) {
    for (const Vertex v : decomposition.tutte_set) {
      if (random.chance(1, rarity)) y[v] = Half{2};
    }
  }
  result.stabilizer = stabilizer_exposing(graph, decomposition, roots, std::move(y));
  return result;
}

}  // namespace mfasp
