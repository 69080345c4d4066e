#include "solver/solve.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/any_stabilizer.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/algorithms/factor_critical.hpp"
#include "solver/algorithms/fpt.hpp"
#include "solver/algorithms/on_kernel.hpp"
#include "solver/algorithms/opt_approx.hpp"
#include "solver/algorithms/problem.hpp"
#include "solver/algorithms/random.hpp"
#include "solver/algorithms/tutte_ones.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/blocks/block_quotient.hpp"
#include "solver/blocks/block_stabilizer.hpp"
#include "solver/matching.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {
namespace {

struct Entry {
  std::string_view name;
  Outcome (*run)(const Problem&);
};

/// In the order of the enumeration Algorithm.
constexpr std::array<Entry, 7> entries{{{"auto", solve_exactly},
                                        {"fpt", solve_fpt},
                                        {"factor-critical", solve_factor_critical},
                                        {"opt-approx", solve_opt_approx},
                                        {"tutte-ones", solve_tutte_ones},
                                        {"heuristic", solve_heuristically},
                                        {"random", solve_randomly}}};

/// An unstable graph costs at least 1/2, and each exposed non-trivial component 1 (Lemma 11).
Half counting_bound(const Counts& counts) {
  if (counts.stable()) return {};
  return {std::max<Amount>(1, 2 * (counts.nontrivial - counts.tutte_set))};
}

Outcome run(const Quotient& quotient, const SolveOptions& options, const Stop& stop,
            Index eager_splits) {
  const Counts counts = counts_of(quotient);
  Outcome outcome = entries.at(static_cast<std::size_t>(options.algorithm))
                        .run({quotient, counts, options, stop, eager_splits});
  if (outcome.proof == Proof::none || counting_bound(counts) >= outcome.lower_bound) {
    outcome.proof = Proof::exact;
  }
  outcome.lower_bound = std::max(outcome.lower_bound, counting_bound(counts));
  return outcome;
}

template <typename SomeGraph, typename SomeDecomposition, typename Check>
auto finish(const SomeGraph& graph, const SomeDecomposition& decomposition, Outcome outcome,
            const Check& check) {
  Stopwatch watch;
  auto stabilizer = realise(graph, decomposition, outcome.stabilizer);
  outcome.statistics.push_back({"seconds.realise", fixed(watch.lap(), 6)});

  if (const auto violation = check(stabilizer)) {
    throw InternalError("the solver's answer fails its own check: " + *violation);
  }
  outcome.statistics.push_back({"seconds.check", fixed(watch.lap(), 6)});

  outcome.cost = stabilizer.cost();
  ensure(outcome.lower_bound <= outcome.cost, "a lower bound is at most the cost of a solution");
  outcome.optimal = outcome.lower_bound == outcome.cost;
  if (!outcome.optimal) outcome.proof = Proof::none;
  return with_stabilizer(std::move(outcome), std::move(stabilizer));
}

template <typename SomeGraph>
auto decompose_and_solve(const SomeGraph& graph, const SolveOptions& options) {
  const Stopwatch watch;
  const auto decomposition = decompose(graph);
  return solve_after(watch.seconds(), graph, decomposition, options);
}

}  // namespace

std::vector<std::string> algorithm_names() { return names_of(entries); }

Algorithm algorithm_named(std::string_view name) {
  return static_cast<Algorithm>(choose("algorithm", name, algorithm_names()));
}

std::string name_of(Algorithm algorithm) {
  return std::string(entries.at(static_cast<std::size_t>(algorithm)).name);
}

SolveResult solve_decomposed(const Graph& graph, const Decomposition& decomposition,
                             const SolveOptions& options, Index eager_splits) {
  const Stop stop(options.time_limit, options.interrupt);
  return finish(graph, decomposition, run({graph, decomposition}, options, stop, eager_splits),
                [&](const Stabilizer& found) { return first_violation(graph, found); });
}

BlockSolveResult solve_decomposed(const BlockGraph& graph, const BlockDecomposition& decomposition,
                                  const SolveOptions& options, Index eager_splits) {
  const Stop stop(options.time_limit, options.interrupt);
  Outcome outcome = run(BlockQuotient(graph, decomposition).view(), options, stop, eager_splits);
  return finish(graph, decomposition, std::move(outcome),
                [&](const BlockStabilizer& found) { return first_block_violation(graph, found); });
}

SolveResult solve(const Graph& graph, const SolveOptions& options) {
  return decompose_and_solve(graph, options);
}

BlockSolveResult solve_blocks(const BlockGraph& graph, const SolveOptions& options) {
  return decompose_and_solve(graph, options);
}

}  // namespace mfasp
