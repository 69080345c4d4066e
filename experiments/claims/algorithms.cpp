// The paper's algorithms and the lemmas behind Theorem 2, against brute force where it reaches.
#include <cmath>

#include "experiments/claims/reproduce.hpp"
#include "experiments/samples.hpp"
#include "mfasp/families.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/solutions.hpp"

namespace mfasp {
namespace {

/// The member of the family on which an algorithm is worst.
Graph tight_for(const std::string& algorithm, const char* parameter, Index size) {
  return std::get<Graph>(generate("tight-" + algorithm, {{parameter, concat(size)}}).instance);
}

Half optimum_of(Trial& trial, const Graph& graph) {
  return graph.vertex_count() <= 14 ? oracle::stabilizer_cost(graph) : trial.optimum(graph);
}

void expect_exact(Trial& trial, const Graph& graph, Algorithm algorithm, const std::string& name) {
  trial.about({graph});
  const Half cost = trial.solve(graph, algorithm).cost;
  const Half optimum = oracle::stabilizer_cost(graph);
  trial.observe(ratio(cost, optimum).value_or(1), 1);
  trial.expect(cost == optimum,
               concat(name, " gives ", to_string(cost), ", and brute force ", to_string(optimum)));
}

/// Graphs that meet Theorem 2's condition: random ones, and the tight family.
void for_nontrivial_graphs(Trial& trial, Vertex most_vertices,
                           const std::function<void(const Graph&)>& check) {
  const auto visit = [&](const Graph& graph) {
    trial.about({graph});
    check(graph);
  };
  trial.repeat(1000, [&] {
    visit(samples::hub_graph(trial.random, trial.random.between(10, most_vertices), false));
  });
  for (Index s = 2; s <= 9 && most_vertices > 20; ++s)
    trial.once([&] { visit(tight_for("opt-approx", "s", s)); });
}

void theorem_2(Trial& trial) {
  for_nontrivial_graphs(trial, 60, [&](const Graph& graph) {
    trial.expect(check_opt_approx(trial, graph).has_value(), "the sample has singleton components");
  });
}

/// The family's ratio is (s + s^2)/(2s + 1/2), and its optimum 2s + 1/2.
void theorem_2_tight(Trial& trial) {
  for (Index s = 2; s <= 9; ++s) {
    trial.once([&] {
      const Graph graph = tight_for("opt-approx", "s", s);
      trial.expect(check_opt_approx(trial, graph) > Fraction(optimum_of(trial, graph)) / 4,
                   "the ratio is at most OPT/4");
    });
  }
}

void theorem_3(Trial& trial) {
  trial.repeat(1500, [&] {
    expect_exact(trial, samples::factor_critical_graph(trial.random, 13),
                 Algorithm::factor_critical, "factor-critical");
  });
}

void theorem_4(Trial& trial) {
  trial.repeat(2000, [&] {
    expect_exact(trial, samples::hub_graph(trial.random, 14), Algorithm::fpt, "fpt");
  });
  for (Index tutte = 1; tutte <= (trial.settings.thorough ? 20U : 16U); ++tutte) {
    trial.once([&] {
      const FamilyParameters sizes{
          {"tutte", concat(tutte)}, {"singletons", "6"}, {"components", "18"}};
      const auto graph =
          std::get<Graph>(generate("gallai-edmonds", sizes, trial.random.next()).instance);
      trial.about({graph});
      Stopwatch watch;
      const Half cost = trial.solve(graph, Algorithm::fpt).cost;
      trial.finding.measurements.push_back(
          {"fpt-time", "fpt", static_cast<double>(tutte), watch.lap()});
      trial.expect(cost == trial.optimum(graph), "fpt and auto disagree");
      trial.finding.measurements.push_back(
          {"fpt-time", "auto", static_cast<double>(tutte), watch.lap()});
    });
  }
}

/// The price of a component, which the paper calls f(K), by trying every independent set of it.
Half lone_exposure(const Graph& graph, std::span<const Vertex> component) {
  oracle::Mask inside = 0;
  for (const Vertex v : component) inside |= oracle::Mask{1} << v;
  Amount best = unreachable;
  oracle::for_independent_sets(graph, inside, [&](oracle::Mask zeros, oracle::Mask ones) {
    if (zeros != 0) best = std::min<Amount>(best, std::popcount(ones) - std::popcount(zeros) + 1);
  });
  return {best};
}

void lemma_22(Trial& trial) {
  for_nontrivial_graphs(trial, 20, [&](const Graph& graph) {
    const Decomposition parts = decompose(graph);
    const SolveResult best = trial.solve(graph);
    const Mates mates = mates_of(best.stabilizer.matching, graph.vertex_count());
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (mates[v] != no_vertex) continue;
      const Fraction bound =
          Fraction(lone_exposure(graph, parts.components[parts.component_of[v]])) +
          parts.deficiency() - 1;
      trial.expect_at_most(bound / best.cost, 1, "(the price + r - 1)/OPT");
    }
  });
}

void lemma_23(Trial& trial) {
  for_nontrivial_graphs(trial, 60, [&](const Graph& graph) {
    const Fraction bound =
        parse_fraction(trial.solve(graph, Algorithm::opt_approx).guarantee.at(0).value);
    trial.expect_at_most(bound / optimum_of(trial, graph), 1, "the lower bound over OPT");
  });
}

void lemma_24(Trial& trial) {
  for_nontrivial_graphs(trial, 60, [&](const Graph& graph) {
    Solution bare{2, solution_of(trial.solve(graph, Algorithm::opt_approx).stabilizer).c,
                  std::nullopt, std::nullopt};
    const auto violation = check_and_complete(graph, bare);
    trial.expect(!violation, violation.value_or(""));
  });
}

void lemma_25(Trial& trial) {
  for_nontrivial_graphs(trial, 60, [&](const Graph& graph) {
    const Fraction optimum = optimum_of(trial, graph);
    trial.expect_at_most(Fraction(trial.solve(graph, Algorithm::opt_approx).cost) / optimum,
                         optimum, "the cost over OPT");
  });
}

/// The least k with |C+| >= (1 + 1/k)|Y|, if there is one.
std::optional<Fraction> least_k(const Graph& graph) {
  const Decomposition parts = decompose(graph);
  const Amount tutte = count_of(parts.tutte_set);
  const Amount excess = parts.nontrivial_count() - tutte;
  return tutte > 0 && excess > 0 ? std::optional(Fraction(tutte, excess)) : std::nullopt;
}

void theorem_28(Trial& trial) {
  trial.repeat(1500, [&] {
    // A graph that does not meet the condition is drawn again.
    while (!check_tutte_ones(trial, samples::hub_graph(trial.random, trial.random.between(8, 50))))
      continue;
  });
}

void introduction_printed(Trial& trial) {
  std::vector<Recipe> own;
  for (Index k = 1; k <= 8; ++k) own.push_back({Mkec{{tight_for("tutte-ones", "k", k)}}});
  for (const Recipe& recipe : trial.sources(own)) {
    const Graph& graph = std::get<Mkec>(recipe.problem).source.graph;
    const std::optional<Fraction> least = least_k(graph);
    if (!least) continue;
    const Wide k = (least->numerator() + least->denominator() - 1) / least->denominator();
    trial.once([&] {
      trial.about({graph});
      trial.expect_at_most(
          Fraction(trial.solve(graph, Algorithm::tutte_ones).cost) / optimum_of(trial, graph),
          Fraction(k + 1, 2), concat("for k = ", to_string(k), " the cost over OPT"));
    });
  }
}

void introduction_repaired(Trial& trial) {
  for (Index k = 1; k <= 8; ++k) {
    trial.once([&] {
      trial.expect(check_tutte_ones(trial, tight_for("tutte-ones", "k", k)) == Fraction(k + 2, 2),
                   "the ratio is not k/2 + 1");
    });
  }
}

}  // namespace

std::optional<Fraction> check_opt_approx(Trial& trial, const Graph& graph) {
  const Decomposition parts = decompose(graph);
  if (parts.stable() || parts.nontrivial_count() < parts.components.size()) return std::nullopt;
  trial.about({graph});
  const Fraction optimum = optimum_of(trial, graph);
  const Fraction found = Fraction(trial.solve(graph, Algorithm::opt_approx).cost) / optimum;
  // The rounded root is only for the report. The check squares the ratio.
  const auto thousandths = static_cast<std::int64_t>(1000 * std::sqrt(graph.vertex_count()));
  const Fraction bound = std::min(optimum, Fraction(thousandths, 1000));
  trial.expect(
      found >= 1 && found <= optimum && found * found <= graph.vertex_count(),
      concat("the cost over OPT is ", to_string(found), ", outside 1 to ", to_string(bound)));
  // An optimal answer to a cheap instance would otherwise count as the closest call.
  if (found > 1) trial.observe(found, bound);
  trial.measure("opt-approx", trial.finding.claim.name, bound, found);
  return found;
}

std::optional<Fraction> check_tutte_ones(Trial& trial, const Graph& graph) {
  const auto k = least_k(graph);
  if (!k) return std::nullopt;
  trial.about({graph});
  const Fraction found =
      Fraction(trial.solve(graph, Algorithm::tutte_ones).cost) / optimum_of(trial, graph);
  trial.expect_at_most(found, *k / 2 + 1, "the cost over OPT");
  trial.measure("tutte-ones", trial.finding.claim.name, *k / 2 + 1, found);
  return found;
}

std::vector<Claim> algorithm_claims() {
  return {
      {"theorem-2", "Theorem 2",
       "If no component is a single vertex, the algorithm opt-approx costs at most min(OPT, √|V|) "
       "times the optimum.",
       theorem_2},
      {"theorem-2-tight", "Theorem 2 is tight",
       "On the family tight-opt-approx, opt-approx costs over OPT/4 times the optimum. So the "
       "analysis of Theorem 2 is tight up to a constant.",
       theorem_2_tight},
      {"theorem-3", "Theorem 3",
       "In a factor-critical graph, trying each vertex as the exposed one finds the optimum.",
       theorem_3},
      {"theorem-4", "Theorem 4",
       "Trying each subset of the Tutte set as its vertices with y = 1 finds the optimum.",
       theorem_4},
      {"lemma-22", "Lemma 22",
       "If no component is a single vertex and an optimum exposes r of them, OPT is at least r − 1 "
       "plus the price of any one of those.",
       lemma_22},
      {"lemma-23", "Lemma 23",
       "Match the Tutte set to the components of highest price, none a single vertex. If r are "
       "left exposed, OPT is at least r − 1 plus the highest price among them.",
       lemma_23},
      {"lemma-24", "Lemma 24", "The subsidies that opt-approx finds make the graph stable.",
       lemma_24},
      {"lemma-25", "Lemma 25", "The algorithm opt-approx costs at most OPT².", lemma_25},
      {"theorem-28", "Theorem 28",
       "With at least (1 + 1/k)|Y| non-trivial components, y = 1 on all of Y is within k/2 + 1 of "
       "the optimum.",
       theorem_28},
      {"introduction-printed", "Introduction, as printed",
       "With at least (1 + 1/k)|Y| non-trivial components, y = 1 on all of Y is within (k + 1)/2 "
       "of the optimum.",
       introduction_printed, Takes::graph, true},
      {"introduction-repaired", "Introduction, repaired",
       "On chains of k + 1 triangles, y = 1 on all of the Tutte set costs exactly k/2 + 1 times "
       "the optimum.",
       introduction_repaired}};
}

}  // namespace mfasp
