// worst() and greatest() of mfasp/worst.hpp: how an algorithm or a score judges one graph.
#include "mfasp/worst.hpp"

#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <variant>

#include "core/ensure.hpp"
#include "core/solution.hpp"
#include "core/stop.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/comparison.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/worst/search.hpp"

namespace mfasp {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

void note_subsidies(const Solution& solution, Worst& found) {
  for (const auto [edge, amount] : solution.c) {
    if (amount != 0) found.subsidies.emplace_back(edge, Fraction(amount, solution.unit));
  }
  found.cost = solution.cost();
}

/// Each notes the answer and what is wrong with it, and returns by how much its cost may be off.
Fraction check(const Stabilizer& answer, Worst& found) {
  found.invalid = first_violation(found.graph, answer);
  note_subsidies(solution_of(answer), found);
  return 0;
}

Fraction check(const SolutionText& answer, Worst& found) {
  try {
    Input input("the answer", answer.json);
    const CheckedSolution checked =
        check_solution(input, {.graph = NamedGraph{found.graph, Names(answer.first_number)}},
                       {.tolerance = answer.tolerance});
    found.invalid = checked.violation;
    note_subsidies(std::get<Solution>(checked.solution), found);
    return checked.cost_slack;
  } catch (const InputError& error) {
    found.invalid = error.cause();
    return 0;
  }
}

CaseOutcome judge(const AlgorithmAnswer& answer, const WorstOptions& options, Worst& found) {
  const Fraction slack = std::visit([&](const auto& given) { return check(given, found); }, answer);
  SolveResult best = solve(found.graph, {.time_limit = options.case_limit,
                                         .threads = 1,
                                         .interrupt = options.interrupt,
                                         .exact = true});
  if (best.optimal) found.optimal = std::move(best.stabilizer);
  if (found.invalid) {
    found.score = infinity;
    return CaseOutcome::passed;
  }
  if (!best.optimal) return CaseOutcome::open;

  ensure(found.cost + slack >= best.cost, "no stabilizer beats the optimum");
  if (best.cost == Half{0} && found.cost <= slack) {
    // Its score stays 0, so that the search prefers any graph on which there is something to do.
    found.ratio = 1;
  } else {
    found.ratio = ratio(found.cost, best.cost);
    found.score = found.ratio ? found.ratio->approximate() : infinity;
  }
  return CaseOutcome::passed;
}

}  // namespace

Worst worst(const GraphAlgorithm& algorithm, const WorstOptions& options) {
  const auto by_ratio = [&](Worst& found) {
    const std::optional<AlgorithmAnswer> answer = algorithm(found.graph);
    return answer ? judge(*answer, options, found) : CaseOutcome::skipped;
  };
  return search_for_worst(by_ratio, options);
}

Worst worst(Algorithm algorithm, const WorstOptions& options) {
  const auto by_ratio = [&](Worst& found) {
    // An answer that the limit has cut short is not the algorithm's. The local search would use any
    // limit up, and ends by itself without one.
    SolveOptions solving{algorithm, options.case_limit, 1, options.seed, options.interrupt};
    if (algorithm == Algorithm::heuristic) solving.time_limit.reset();
    const Stop stop(solving.time_limit, options.interrupt);

    Stabilizer answer;
    try {
      answer = solve(found.graph, solving).stabilizer;
    } catch (const InputError&) {
      return CaseOutcome::skipped;
    }
    return stop.requested() ? CaseOutcome::open : judge(answer, options, found);
  };
  return search_for_worst(by_ratio, options);
}

Worst greatest(const GraphScore& score, const WorstOptions& options) {
  const auto by_score = [&](Worst& found) {
    const std::optional<double> value = score(found.graph);
    if (!value) return CaseOutcome::skipped;
    if (std::isnan(*value)) throw InputError("a score must be a number, and NaN is none");

    found.score = *value;
    return CaseOutcome::passed;
  };
  return search_for_worst(by_score, options);
}

}  // namespace mfasp
