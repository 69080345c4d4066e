#include "experiments/claims/statements/tutte_ones.hpp"

#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "experiments/claims/checks/approximation.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/samples.hpp"
#include "mfasp/families.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"

namespace mfasp {
namespace {

constexpr Index longest_chain = 8;

/// A chain of k + 1 triangles.
Graph tight_graph(Index k) {
  return std::get<Graph>(generate("tight-tutte-ones", {{"k", concat(k)}}).instance);
}

Wide rounded_up(const Fraction& positive) {
  return (positive.numerator() + positive.denominator() - 1) / positive.denominator();
}

void theorem_28(Trial& trial) {
  trial.repeat(1500, [&] {
    // A graph that does not meet the condition is drawn again.
    for (;;) {
      const Graph graph = samples::hub_graph(trial.random, trial.random.between(8, 50));
      if (check_tutte_ones(trial, graph, "random graphs")) return;
    }
  });
}

void check_printed_bound(Trial& trial, const Graph& graph) {
  const std::optional<Fraction> least = least_k(graph);
  if (!least) return;

  const Wide k = rounded_up(*least);
  trial.once([&] {
    trial.about({graph});
    trial.expect_at_most(ratio_of(trial, graph, Algorithm::tutte_ones), Fraction(k + 1, 2),
                         concat("for k = ", to_string(k), " the cost over OPT"));
  });
}

void introduction_printed(Trial& trial) {
  if (const auto& only = trial.settings.only) {
    check_printed_bound(trial, Graph(only->n, only->edges));
    return;
  }
  for (Index k = 1; k <= longest_chain; ++k) check_printed_bound(trial, tight_graph(k));
}

void introduction_repaired(Trial& trial) {
  for (Index k = 1; k <= longest_chain; ++k) {
    trial.once([&] {
      const auto found = check_tutte_ones(trial, tight_graph(k), "chains of triangles");
      trial.expect(found == Fraction(k + 2, 2), "the ratio is not k/2 + 1");
    });
  }
}

}  // namespace

std::vector<Claim> introduction_claims() {
  return {
      {"introduction-printed", "The paper's introduction, as printed",
       "With at least (1 + 1/k)|Y| non-trivial components, y = 1 on all of Y is within (k + 1)/2 "
       "of the optimum.",
       introduction_printed, Takes::graph, ClaimVerdict::fails},
      {"introduction-repaired", "Our amendment of the introduction",
       "On chains of k + 1 triangles, y = 1 on all of the Tutte set costs exactly k/2 + 1 times "
       "the optimum.",
       introduction_repaired}};
}

std::vector<Claim> tutte_ones_claims() {
  return {
      {"theorem-28", "The paper's Theorem 28",
       "With at least (1 + 1/k)|Y| non-trivial components, y = 1 on all of Y is within k/2 + 1 of "
       "the optimum.",
       theorem_28}};
}

}  // namespace mfasp
