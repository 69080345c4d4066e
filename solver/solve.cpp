#include <array>

#include "core/text.hpp"
#include "solver/algorithms/algorithms.hpp"

namespace mfasp {
namespace {

struct Entry {
  std::string_view name;
  SolveResult (*run)(const Problem&);
};

constexpr std::array<Entry, 7> entries{{{"auto", solve_exactly},
                                        {"fpt", solve_fpt},
                                        {"factor-critical", solve_factor_critical},
                                        {"opt-approx", solve_opt_approx},
                                        {"tutte-ones", solve_tutte_ones},
                                        {"heuristic", solve_heuristically},
                                        {"random", solve_randomly}}};

/// An unstable graph costs at least 1/2, and each exposed non-trivial component 1 (Lemma 11).
Half counting_bound(const Decomposition& decomposition) {
  if (decomposition.stable()) return {};
  const Amount exposed =
      Amount{decomposition.nontrivial_count()} - count_of(decomposition.tutte_set);
  return {std::max<Amount>(1, 2 * exposed)};
}

}  // namespace

std::vector<std::string> algorithm_names() { return names_of(entries); }

Algorithm algorithm_named(std::string_view name) {
  return static_cast<Algorithm>(choose("algorithm", name, algorithm_names()));
}

std::string name_of(Algorithm algorithm) {
  return std::string(entries.at(static_cast<std::size_t>(algorithm)).name);
}

SolveResult solve(const Graph& graph, const SolveOptions& options) {
  const Stop stop(options.time_limit, options.interrupt);
  Stopwatch watch;
  const Decomposition decomposition = decompose(graph);
  const double matching_seconds = watch.lap();
  SolveResult result = entries.at(static_cast<std::size_t>(options.algorithm))
                           .run({graph, decomposition, options, stop});

  watch.lap();
  if (const auto violation = first_violation(graph, result.stabilizer)) {
    throw InternalError("the solver's answer fails its own check: " + *violation);
  }
  result.cost = result.stabilizer.cost();
  result.lower_bound = std::max(result.lower_bound, counting_bound(decomposition));
  ensure(result.lower_bound <= result.cost, "a lower bound is at most the cost of a solution");
  result.optimal = result.lower_bound == result.cost;
  result.statistics.insert(result.statistics.begin(),
                           {"seconds.matching", fixed(matching_seconds, 6)});
  result.statistics.push_back({"seconds.check", fixed(watch.seconds(), 6)});
  return result;
}

}  // namespace mfasp
