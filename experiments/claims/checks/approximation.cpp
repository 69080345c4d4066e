#include "experiments/claims/checks/approximation.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/trial.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

constexpr Vertex most_vertices_for_brute_force = 14;

/// Rounded down to thousandths.
Fraction square_root(Vertex n) {
  constexpr int unit = 1000;
  return {static_cast<std::int64_t>(unit * std::sqrt(n)), unit};
}

}  // namespace

Half optimum_of(const Trial& trial, const Graph& graph) {
  if (graph.vertex_count() <= most_vertices_for_brute_force) return oracle::stabilizer_cost(graph);
  return trial.optimum(graph);
}

Fraction ratio_of(const Trial& trial, const Graph& graph, Algorithm algorithm) {
  return Fraction(trial.solve(graph, algorithm).cost) / optimum_of(trial, graph);
}

std::optional<Fraction> least_k(const Graph& graph) {
  const Decomposition parts = decompose(graph);
  const Amount tutte = count_of(parts.tutte_set);
  const Amount excess = parts.nontrivial_count() - tutte;
  if (tutte == 0 || excess <= 0) return std::nullopt;
  return Fraction(tutte, excess);
}

std::optional<Fraction> check_opt_approx(Trial& trial, const Graph& graph,
                                         const std::string& legend) {
  const Decomposition parts = decompose(graph);
  if (parts.stable() || parts.nontrivial_count() < parts.components.size()) return std::nullopt;

  trial.about({graph});
  const Fraction optimum = optimum_of(trial, graph);
  const Fraction found = Fraction(trial.solve(graph, Algorithm::opt_approx).cost) / optimum;

  // The rounded root is only for the report. The check squares the ratio.
  const Fraction bound = std::min(optimum, square_root(graph.vertex_count()));
  trial.expect(
      found >= 1 && found <= optimum && found * found <= graph.vertex_count(),
      concat("the cost over OPT is ", to_string(found), ", outside 1 to ", to_string(bound)));

  // An optimal answer to a cheap instance would otherwise count as the closest call.
  if (found > 1) trial.observe(found, bound);
  trial.measure_exact(ClaimPlot::opt_approx, {trial.finding().claim.name, legend}, bound, found);
  return found;
}

std::optional<Fraction> check_tutte_ones(Trial& trial, const Graph& graph,
                                         const std::string& legend) {
  const std::optional<Fraction> k = least_k(graph);
  if (!k) return std::nullopt;

  trial.about({graph});
  const Fraction found = ratio_of(trial, graph, Algorithm::tutte_ones);
  const Fraction bound = *k / 2 + 1;
  trial.expect_at_most(found, bound, "the cost over OPT");
  trial.measure_exact(ClaimPlot::tutte_ones, {trial.finding().claim.name, legend}, bound, found);
  return found;
}

}  // namespace mfasp
