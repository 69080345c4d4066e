// Seeded feasible solutions of every quality, to test what holds for all stabilizers. The seed
// picks a rate of disturbance, from almost none to total. At that rate a good solution has its
// components exposed or matched anew, its exposed vertices moved, and Tutte vertices raised to 1.
#include "solver/algorithms/random.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "mfasp/graph.hpp"
#include "solver/algorithms/on_kernel.hpp"
#include "solver/algorithms/problem.hpp"
#include "solver/contracted.hpp"
#include "solver/matching.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

Outcome solve_randomly(const Problem& problem) {
  const Quotient& quotient = problem.quotient;
  const Decomposition& decomposition = quotient.decomposition;
  const Lists& components = decomposition.components;
  Outcome result = solve_quickly(problem);
  const Plan good = std::exchange(result.stabilizer, {});
  Plan& plan = result.stabilizer;

  Random random(problem.options.seed);
  const std::uint64_t rarity = std::uint64_t{1}
                               << random.below(std::bit_width(components.size()) + 1);
  std::vector<Vertex> root(components.size(), no_vertex);
  for (const Root exposed : good.roots) {
    root[decomposition.component_of[exposed.node]] = exposed.node;
  }

  // Exposing larger cliques could cost more than a number can hold.
  const Amount largest = unreachable / 2 / std::max<Amount>(problem.counts.deficiency(), 1);
  std::vector<Amount> weight;
  for (Index at = 0; at < components.size(); ++at) {
    weight.push_back(root[at] == no_vertex ? 2 : 1);
    if (random.chance(1, rarity)) {
      weight.back() = random.below(4);
      root[at] = no_vertex;
    }
    const Vertex first = components[at][0];
    if (quotient.barred(first) && quotient.clique(first) > largest) weight.back() = unreachable;
  }

  for (const auto [at, count] : Contracted(quotient).exposed_by_heaviest(weight)) {
    const Vertex v = root[at] != no_vertex ? root[at] : random.pick(components[at]);
    plan.expose({&v, 1}, count);
  }

  for (const Vertex v : good.zeros) {
    const Index at = decomposition.component_of[v];
    if (quotient.clique(v) == 1 && (root[at] != no_vertex || quotient.singleton(at))) {
      plan.zeros.push_back(v);
    }
  }

  if (random.chance(1, 3)) {
    for (const Vertex v : decomposition.tutte_set) {
      if (random.chance(1, rarity)) plan.ones.push_back(v);
    }
  }
  return result;
}

}  // namespace mfasp
