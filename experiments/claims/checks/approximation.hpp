// Checking the paper's two approximation algorithms on one graph, each against its theorem.
#pragma once

#include <optional>
#include <string>

#include "experiments/claims/trial.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// By brute force where that reaches, and else by the exact solver.
[[nodiscard]] Half optimum_of(const Trial& trial, const Graph& graph);

/// The algorithm's cost over the optimum, which must not be 0.
[[nodiscard]] Fraction ratio_of(const Trial& trial, const Graph& graph, Algorithm algorithm);

/// The least k for which at least (1 + 1/k)|Y| components are non-trivial, if there is one.
[[nodiscard]] std::optional<Fraction> least_k(const Graph& graph);

/// The ratio of Theorem 2's or Theorem 28's algorithm, which is expected to be within its bound and
/// is plotted under this legend. Nothing if the theorem does not apply to the graph.
std::optional<Fraction> check_opt_approx(Trial& trial, const Graph& graph,
                                         const std::string& legend);
std::optional<Fraction> check_tutte_ones(Trial& trial, const Graph& graph,
                                         const std::string& legend);

}  // namespace mfasp
