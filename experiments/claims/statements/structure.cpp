#include "experiments/claims/statements/structure.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <functional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/solution.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/samples.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/comparison.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/matching.hpp"
#include "solver/normalize.hpp"
#include "solver/plan.hpp"

namespace mfasp {
namespace {

void for_samples(Trial& trial, std::size_t count,
                 const std::function<void(const Graph&, const Decomposition&)>& check) {
  trial.repeat(count, [&] {
    const Graph graph = samples::hub_graph(trial.random, 13);
    trial.about({graph});
    check(graph, decompose(graph));
  });
}

/// Properties (a) and (b): the matching is maximum, and only its edges are subsidised, by at
/// most 1.
bool has_a_and_b(const Decomposition& parts, const Solution& solution) {
  const std::vector<Edge> matching = solution.matching.value_or(std::vector<Edge>());
  const Mates mates = mates_of(matching, count_of(parts.mates));
  return matching.size() == parts.matching_number() &&
         std::ranges::all_of(solution.c, [&](const ScaledSubsidy& subsidy) {
           return mates[subsidy.edge.u] == subsidy.edge.v && subsidy.amount <= solution.unit;
         });
}

void theorem_5(Trial& trial) {
  for_samples(trial, 3000, [&](const Graph& graph, const Decomposition& parts) {
    const Half optimum = oracle::stabilizer_cost(graph);
    const SolveResult best = trial.solve(graph);
    trial.expect(best.cost == optimum && !missing_property(parts, best.stabilizer),
                 "no optimum with (a) to (d) was found");

    const Solution solution = samples::arbitrary_solution(trial.random, graph, best.stabilizer);
    trial.expect(has_a_and_b(parts, solution) || solution.cost() > optimum,
                 "an optimum lacks (a) or (b)");

    const Stabilizer normal = normalize(graph, parts, solution);
    trial.expect(!missing_property(parts, normal), "a normalized solution lacks a property");
    trial.expect(normal.cost() >= optimum, "a solution is cheaper than brute force allows");
    trial.expect_at_most(ratio(normal.cost(), solution.cost()).value_or(2), 1,
                         "the normalized cost over the original");
  });
}

std::vector<Vertex> vertices_of(oracle::Mask mask) {
  std::vector<Vertex> vertices;
  for (; mask != 0; mask &= mask - 1) {
    vertices.push_back(static_cast<Vertex>(std::countr_zero(mask)));
  }
  return vertices;
}

/// Calls `visit` with every solution that has one random maximum matching, properties (a) to (d),
/// and y = 1 only next to y = 0.
void for_covers(Trial& trial, const Graph& graph, const Decomposition& parts,
                const std::function<void(const Stabilizer&)>& visit) {
  const Stabilizer start = trial.solve(graph, Algorithm::random, trial.random.next()).stabilizer;
  const Mates mates = mates_of(start.matching, graph.vertex_count());
  oracle::Mask allowed = 0;
  oracle::Mask exposed = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (parts.part[v] != Part::y) allowed |= oracle::Mask{1} << v;
    if (mates[v] == no_vertex) exposed |= oracle::Mask{1} << v;
  }

  oracle::for_independent_sets(graph, allowed, [&](oracle::Mask zeros, oracle::Mask) {
    if ((zeros & exposed) != exposed) return;
    visit(subsidise(start.matching, cover_around(graph, vertices_of(zeros))));
  });
}

/// How a stabilizer treats one component.
struct Component {
  /// The Tutte vertex matched into it, or no_vertex.
  Vertex partner = no_vertex;
  Half inner_subsidy{};
  Half outer_subsidy{};
  bool has_zero = false;
  bool all_half = true;
};

std::vector<Component> nontrivial_components(const Decomposition& parts,
                                             const Stabilizer& stabilizer) {
  const Mates mates = mates_of(stabilizer.matching, count_of(parts.mates));
  std::vector<Component> found;
  for (Index at = 0; at < parts.components.size(); ++at) {
    if (parts.components[at].size() == 1) continue;

    Component& component = found.emplace_back();
    for (const Vertex v : parts.components[at]) {
      if (mates[v] != no_vertex && parts.part[mates[v]] == Part::y) component.partner = mates[v];
      component.has_zero = component.has_zero || stabilizer.y[v] == Half{0};
      component.all_half = component.all_half && stabilizer.y[v] == Half{1};
    }

    for (const auto& [edge, amount] : stabilizer.c) {
      const bool has_u = parts.component_of[edge.u] == at;
      const bool has_v = parts.component_of[edge.v] == at;
      if (has_u && has_v) component.inner_subsidy = component.inner_subsidy + amount;
      if (has_u != has_v) component.outer_subsidy = amount;
    }
  }
  return found;
}

void lemma_11(Trial& trial) {
  for_samples(trial, 1500, [&](const Graph& graph, const Decomposition& parts) {
    for_covers(trial, graph, parts, [&](const Stabilizer& solution) {
      for (const Component& component : nontrivial_components(parts, solution)) {
        if (!component.has_zero) continue;
        const Half least = component.partner == no_vertex ? Half{2} : solution.y[component.partner];
        trial.expect(component.inner_subsidy + component.outer_subsidy >= least,
                     "a component with y = 0 is subsidised by less than " + to_string(least));
      }
    });
  });
}

bool is_exposed_or_plain(const Component& component) {
  if (component.partner == no_vertex) return true;
  return component.all_half && component.inner_subsidy == Half{0};
}

void proposition_12(Trial& trial) {
  for_samples(trial, 1500, [&](const Graph& graph, const Decomposition& parts) {
    // The least cost for this matching, and whether every solution of that cost is plain.
    Half least{unreachable};
    bool all_plain = true;
    for_covers(trial, graph, parts, [&](const Stabilizer& solution) {
      const bool plain =
          std::ranges::all_of(nontrivial_components(parts, solution), is_exposed_or_plain);
      if (solution.cost() < least) {
        least = solution.cost();
        all_plain = plain;
      } else if (solution.cost() == least && !plain) {
        all_plain = false;
      }
    });
    trial.expect(all_plain, "a best cover for its matching is not 1/2 on a matched component");
  });
}

}  // namespace

std::vector<Claim> structure_claims() {
  return {
      {"theorem-5", "The paper's Theorem 5",
       "Every optimal stabilizer has a maximum matching and subsidises only its edges, by at most "
       "1. At no greater cost, any stabilizer becomes half-integral, with y > 0 on the Tutte set.",
       theorem_5},
      {"lemma-11", "The paper's Lemma 11",
       "A non-trivial component with y = 0 somewhere needs a subsidy of at least 1 if it is "
       "exposed, and else at least the y of the Tutte vertex that is matched into it.",
       lemma_11},
      {"proposition-12", "The paper's Proposition 12",
       "In a cheapest stabilizer with a given maximum matching, each matched non-trivial component "
       "has y = ½ and no subsidy.",
       proposition_12}};
}

}  // namespace mfasp
