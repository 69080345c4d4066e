#include "experiments/claims/statements/opt_approx.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "experiments/claims/checks/approximation.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/samples.hpp"
#include "mfasp/families.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/matching.hpp"
#include "solver/stability.hpp"

namespace mfasp {
namespace {

using GraphCheck = std::function<void(const Graph&)>;

void for_random_graphs(Trial& trial, Vertex most_vertices, const GraphCheck& check) {
  trial.repeat(1000, [&] {
    const Vertex size = trial.random.between(10, most_vertices);
    const Graph graph = samples::hub_graph(trial.random, size, false);
    trial.about({graph});
    check(graph);
  });
}

/// The family's ratio is (s + s^2)/(2s + 1/2), and its optimum 2s + 1/2.
void for_tight_graphs(Trial& trial, const GraphCheck& check) {
  for (Index s = 2; s <= 9; ++s) {
    trial.once([&] {
      const auto graph = std::get<Graph>(generate("tight-opt-approx", {{"s", concat(s)}}).instance);
      trial.about({graph});
      check(graph);
    });
  }
}

/// All of them meet Theorem 2's condition: no component is a single vertex.
void for_all_graphs(Trial& trial, const GraphCheck& check) {
  for_random_graphs(trial, 60, check);
  for_tight_graphs(trial, check);
}

Fraction checked_ratio(Trial& trial, const Graph& graph) {
  const std::optional<Fraction> found = check_opt_approx(trial, graph, "random and tight graphs");
  ensure(found.has_value(), "the samples for Theorem 2 meet its condition");
  return *found;
}

void theorem_2(Trial& trial) {
  for_all_graphs(trial, [&](const Graph& graph) { checked_ratio(trial, graph); });
}

void theorem_2_tight(Trial& trial) {
  for_tight_graphs(trial, [&](const Graph& graph) {
    const Fraction found = checked_ratio(trial, graph);
    trial.expect(found > Fraction(optimum_of(trial, graph)) / 4, "the ratio is at most OPT/4");
  });
}

/// The price of a component, which the paper calls f(K), by trying every independent set of it.
Half price_of(const Graph& graph, std::span<const Vertex> component) {
  oracle::Mask inside = 0;
  for (const Vertex v : component) inside |= oracle::Mask{1} << v;

  Amount best = unreachable;
  oracle::for_independent_sets(graph, inside, [&](oracle::Mask zeros, oracle::Mask ones) {
    if (zeros != 0) best = std::min<Amount>(best, std::popcount(ones) - std::popcount(zeros) + 1);
  });
  return {best};
}

void lemma_22(Trial& trial) {
  constexpr Vertex most_for_brute_force = 20;
  for_random_graphs(trial, most_for_brute_force, [&](const Graph& graph) {
    const Decomposition parts = decompose(graph);
    const SolveResult best = trial.solve(graph);
    const Mates mates = mates_of(best.stabilizer.matching, graph.vertex_count());
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (mates[v] != no_vertex) continue;

      const Fraction price = price_of(graph, parts.components[parts.component_of[v]]);
      const Fraction bound = price + parts.deficiency() - 1;
      trial.expect_at_most(bound / best.cost, 1, "(the price + r - 1)/OPT");
    }
  });
}

void lemma_23(Trial& trial) {
  for_all_graphs(trial, [&](const Graph& graph) {
    const SolveResult result = trial.solve(graph, Algorithm::opt_approx);
    const Fraction bound = parse_fraction(result.guarantee.at(0).value);
    trial.expect_at_most(bound / optimum_of(trial, graph), 1, "the lower bound over OPT");
  });
}

void lemma_24(Trial& trial) {
  for_all_graphs(trial, [&](const Graph& graph) {
    // The checker gets the subsidies alone, and must find its own witness.
    Solution subsidies = solution_of(trial.solve(graph, Algorithm::opt_approx).stabilizer);
    subsidies.matching.reset();
    subsidies.y.reset();

    const auto violation = check_and_complete(graph, subsidies);
    trial.expect(!violation, violation.value_or(""));
  });
}

void lemma_25(Trial& trial) {
  for_all_graphs(trial, [&](const Graph& graph) {
    const Fraction optimum = optimum_of(trial, graph);
    const Fraction cost = trial.solve(graph, Algorithm::opt_approx).cost;
    trial.expect_at_most(cost / optimum, optimum, "the cost over OPT");
  });
}

}  // namespace

std::vector<Claim> opt_approx_claims() {
  return {
      {"theorem-2", "The paper's Theorem 2",
       "If no component is a single vertex, the algorithm opt-approx costs at most min(OPT, √|V|) "
       "times the optimum.",
       theorem_2},
      {"lemma-22", "The paper's Lemma 22",
       "If no component is a single vertex and an optimum exposes r of them, OPT is at least r − 1 "
       "plus the price of any one of those.",
       lemma_22},
      {"lemma-23", "The paper's Lemma 23",
       "Match the Tutte set to the components of highest price, none a single vertex. If r are "
       "left exposed, OPT is at least r − 1 plus the highest price among them.",
       lemma_23},
      {"lemma-24", "The paper's Lemma 24",
       "The subsidies that opt-approx finds make the graph stable.", lemma_24},
      {"lemma-25", "The paper's Lemma 25", "The algorithm opt-approx costs at most OPT².",
       lemma_25}};
}

std::vector<Claim> tight_opt_approx_claims() {
  return {{"theorem-2-tight", "Our bad case for Theorem 2",
           "On the family tight-opt-approx, opt-approx costs over OPT/4 times the optimum. So the "
           "analysis of Theorem 2 is tight up to a constant.",
           theorem_2_tight}};
}

}  // namespace mfasp
