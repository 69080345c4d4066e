#include "experiments/claims/statements/exact_algorithms.hpp"

#include <vector>

#include "core/index.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/claims/variants.hpp"
#include "experiments/samples.hpp"
#include "mfasp/families.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/comparison.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

void expect_exact(Trial& trial, const Graph& graph, Algorithm algorithm) {
  trial.about({graph});
  const Half cost = trial.solve(graph, algorithm).cost;
  const Half optimum = oracle::stabilizer_cost(graph);

  trial.observe(ratio(cost, optimum).value_or(1), 1);
  trial.expect(cost == optimum, concat(name_of(algorithm), " gives ", to_string(cost),
                                       ", and brute force ", to_string(optimum)));
}

void theorem_3(Trial& trial) {
  trial.repeat(1500, [&] {
    expect_exact(trial, samples::factor_critical_graph(trial.random, 13),
                 Algorithm::factor_critical);
  });
}

/// Times Theorem 4's algorithm and the exact solver on a graph with a Tutte set of this size.
void compare_with_exact_solver(Trial& trial, Index tutte) {
  const FamilyParameters sizes{{"tutte", concat(tutte)}, {"singletons", "6"}, {"components", "18"}};
  const auto graph =
      std::get<Graph>(generate("gallai-edmonds", sizes, trial.random.next()).instance);
  trial.about({graph});

  Stopwatch watch;
  const auto plot_time_of = [&](Algorithm algorithm) {
    trial.measure(ClaimPlot::fpt_time, {name_of(algorithm), algorithm_title(algorithm)}, tutte,
                  watch.lap());
  };
  const Half cost = trial.solve(graph, Algorithm::fpt).cost;
  plot_time_of(Algorithm::fpt);
  const Half optimum = trial.optimum(graph);
  plot_time_of(Algorithm::automatic);

  trial.expect(cost == optimum, "fpt and auto disagree");
}

void theorem_4(Trial& trial) {
  trial.repeat(2000,
               [&] { expect_exact(trial, samples::hub_graph(trial.random, 14), Algorithm::fpt); });

  const Index largest_tutte_set = trial.settings.thorough ? 20 : 16;
  for (Index tutte = 1; tutte <= largest_tutte_set; ++tutte) {
    trial.once([&] { compare_with_exact_solver(trial, tutte); });
  }
}

}  // namespace

std::vector<Claim> factor_critical_claims() {
  return {{"theorem-3", "The paper's Theorem 3",
           "In a factor-critical graph, trying each vertex as the exposed one finds the optimum.",
           theorem_3}};
}

std::vector<Claim> fpt_claims() {
  return {{"theorem-4", "The paper's Theorem 4",
           "Trying each subset of the Tutte set as its vertices with y = 1 finds the optimum.",
           theorem_4}};
}

}  // namespace mfasp
