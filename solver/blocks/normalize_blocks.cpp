// Theorem 5 on blocks. Augmenting a matching exposes no new vertex, so some maximum matching has
// its roots among the exposed vertices. The given y is a cover that is 0 there, so the least such
// cover costs no more, and it has its zeros in X (Lemmas 9 and 10).
#include "solver/blocks/normalize_blocks.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/assignment.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/blocks/block_quotient.hpp"
#include "solver/blocks/block_stabilizer.hpp"
#include "solver/contracted.hpp"
#include "solver/matching.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"
#include "solver/weighted_exposure.hpp"

namespace mfasp {
namespace {

/// Roots among the exposed vertices, of which each node has so many.
std::vector<Root> roots_among(const Quotient& quotient, const std::vector<Amount>& exposed) {
  // The copies of a component are two sources: those that must be matched, and those that need not.
  const Lists& components = quotient.decomposition.components;
  const Contracted::Shape shape = Contracted::shape_of(quotient);
  std::vector<Amount> supply;
  std::vector<Amount> priority;
  std::vector<Vertex> root;
  Lists links;
  for (Index at = 0; at < components.size(); ++at) {
    root.push_back(std::ranges::max(components[at], {}, [&](Vertex v) { return exposed[v]; }));
    const Amount optional = std::min(exposed[root.back()], shape.copies[at]);
    supply.insert(supply.end(), {shape.copies[at] - optional, optional});
    priority.insert(priority.end(), {1, 0});
    links.add_list(shape.seats[at]);
    links.add_list(shape.seats[at]);
  }

  Assignment flow(supply, shape.capacity, links);
  flow.offer_by_priority(priority);
  std::vector<Root> roots;
  for (Index at = 0; at < components.size(); ++at) {
    ensure(flow.unplaced(2 * at) == 0, "a maximum matching can keep all covered vertices covered");
    if (flow.unplaced(2 * at + 1) > 0) roots.push_back({root[at], flow.unplaced(2 * at + 1)});
  }
  return roots;
}

}  // namespace

BlockStabilizer normalize(const BlockGraph& graph, const BlockDecomposition& decomposition,
                          const BlockStabilizer& feasible) {
  const std::vector<Count> exposed_in_part = exposed_in_parts(feasible);
  std::vector<Amount> exposed(decomposition.nodes.size(), 0);
  bool normal = true;
  for (Index at = 0; at < feasible.parts.size(); ++at) {
    const BlockPart& part = feasible.parts[at];
    const Vertex node = part.host ? decomposition.tied[part.of_class] : part.of_class;
    exposed[node] += static_cast<Amount>(exposed_in_part[at]);
    const bool in_tutte_set = decomposition.parts.part[node] == Part::y;
    normal = normal && part.y <= Half{2} && (part.y > Half{0} || !in_tutte_set);
  }
  const Amount deficiency = std::accumulate(exposed.begin(), exposed.end(), Amount{0});
  if (normal && deficiency == decomposition.counts().deficiency()) return feasible;

  const BlockQuotient whole(graph, decomposition, false);
  const Quotient quotient = whole.view();
  Plan plan{roots_among(quotient, exposed), {}};
  for (const Root root : plan.roots) plan.zeros.push_back(root.node);
  std::vector<Vertex> candidates;
  for (Vertex v = 0; v < exposed.size(); ++v) {
    if (decomposition.parts.part[v] == Part::x) candidates.push_back(v);
  }
  add_best_zeros(quotient, Tutte::paid, candidates, plan.zeros);

  BlockStabilizer stabilizer = realise(graph, decomposition, plan);
  if (const auto violation = first_block_violation(graph, stabilizer)) {
    throw InternalError("the normalized solution fails its check: " + *violation);
  }
  return stabilizer;
}

}  // namespace mfasp
