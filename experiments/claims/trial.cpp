#include "experiments/claims/trial.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "core/ensure.hpp"
#include "core/random.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/samples.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/validation/built_in.hpp"
#include "solver/matching.hpp"
#include "solver/normalize.hpp"

namespace mfasp {
namespace {

constexpr std::size_t times_as_many_if_thorough = 20;
/// A shuffle is below this, so that it is short to type.
constexpr unsigned shuffles = 1000;

/// Each breaks a tie by the other's measure.
bool is_worse(const BoundedValue& one, const BoundedValue& other) {
  return std::pair(one.value, one.share()) > std::pair(other.value, other.share());
}

bool is_closer(const BoundedValue& one, const BoundedValue& other) {
  return std::pair(one.share(), one.value) > std::pair(other.share(), other.value);
}

}  // namespace

Trial::Trial(const Claim& claim, const TrialSettings& chosen)
    : settings(chosen), random(seed_for(claim.name, chosen.seed)), finding_{claim} {}

std::vector<Recipe> Trial::sources(std::vector<Recipe> own) const {
  if (settings.only) return {with_source(own.front(), *settings.only)};
  return own;
}

void Trial::once(const std::function<void()>& check) {
  ++finding_.instances;
  current_is_violated_ = false;
  current_.reset();
  check();
}

void Trial::repeat(std::size_t count, const std::function<void()>& check) {
  if (settings.only) return;

  const std::size_t total = settings.thorough ? count * times_as_many_if_thorough : count;
  for (std::size_t done = 0; done < total; ++done) once(check);
}

void Trial::count_as(std::size_t instances, std::size_t open) {
  finding_.open += open;
  finding_.instances = finding_.instances - 1 + instances;
}

void Trial::expect(bool holds, const std::string& otherwise) {
  if (holds || current_is_violated_) return;
  current_is_violated_ = true;
  ++finding_.violations;
  if (finding_.violations > 1) return;

  finding_.example = current_.value_or(Example{Graph()});
  finding_.example->explanation = otherwise;
}

void Trial::expect_at_most(const Fraction& value, const Fraction& bound, const std::string& what) {
  observe(value, bound);
  expect(value <= bound,
         concat(what, " is ", to_string(value), ", above the bound ", to_string(bound)));
}

void Trial::observe(const Fraction& value, const Fraction& bound) {
  if (bound == 0) return;

  const BoundedValue seen{value, bound};
  if (!finding_.worst || is_worse(seen, *finding_.worst)) finding_.worst = seen;
  if (!finding_.closest || is_closer(seen, *finding_.closest)) finding_.closest = seen;
}

void Trial::measure(ClaimPlot plot, const SeriesName& series, double x, double y) {
  finding_.measurements.push_back({plot, series, x, y});
}

void Trial::measure_exact(ClaimPlot plot, const SeriesName& series, const Fraction& x,
                          const Fraction& y) {
  measure(plot, series, x.approximate(), y.approximate());
}

void Trial::keep_record(Example holder) {
  if (finding_.violations == 0) finding_.example = std::move(holder);
}

SolveResult Trial::solve(const Graph& graph, Algorithm algorithm, std::uint64_t seed) const {
  return settings.solve(graph, {.algorithm = algorithm, .threads = 1, .seed = seed});
}

Half Trial::optimum(const Graph& graph) const {
  const SolveResult result = solve(graph);
  ensure(result.optimal, "without a time limit, the exact solver proves its answer");
  return result.cost;
}

ReducedGraph Trial::build(Recipe recipe) {
  recipe.shuffle = draw_shuffle();
  about({recipe});
  return ReducedGraph(settings.maps(recipe), {.shuffle = recipe.shuffle});
}

Solution Trial::any_solution(const Graph& graph) {
  const Stabilizer drawn = solve(graph, Algorithm::random, random.next()).stabilizer;
  Solution solution =
      random.chance(1, 2) ? solution_of(drawn) : samples::arbitrary_solution(random, graph, drawn);

  if (current_) current_->solution = normalize(graph, decompose(graph), solution);
  return solution;
}

std::uint64_t Trial::draw_shuffle() { return random.below(shuffles); }

Finding test_claim(const Claim& claim, const TrialSettings& settings) {
  Trial trial(claim, settings);
  claim.test(trial);
  return trial.finding();
}

}  // namespace mfasp
