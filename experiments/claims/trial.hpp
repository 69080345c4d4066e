// The test of one claim while it runs: its random numbers, the code under test, and its finding.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/random.hpp"
#include "core/solution.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/finding.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/validate.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"

namespace mfasp {

struct TrialSettings {
  std::uint64_t seed = 1;
  bool thorough = false;
  /// The code under test. Tests put broken code here, to see the claims fail.
  std::function<SolveResult(const Graph&, const SolveOptions&)> solve = mfasp::solve;
  std::function<Maps(const Recipe&)> maps = [](const Recipe& recipe) { return maps_of(recipe); };
  /// Test the claim on this source alone.
  std::optional<Source> only{};
};

/// Only an expectation that is not met violates the claim. An exception refutes nothing, since it
/// shows a fault in our code or an instance past our limits, and it ends the trial.
class Trial {
 public:
  Trial(const Claim& claim, const TrialSettings& chosen);

  const TrialSettings& settings;
  Random random;

  [[nodiscard]] const Finding& finding() const { return finding_; }

  // Instances

  /// The claim's own sources, or in their place the only one, in the variant of the first.
  [[nodiscard]] std::vector<Recipe> sources(std::vector<Recipe> own) const;
  /// Runs `check` on one instance, which counts as one violation at most.
  void once(const std::function<void()>& check);
  /// Runs `check` on `count` instances, or twenty times as many in a thorough run. It does nothing
  /// if there is an only source.
  void repeat(std::size_t count, const std::function<void()>& check);
  /// For a check that has tested not one instance, but so many. That may be none. A time limit may
  /// have left further ones open.
  void count_as(std::size_t instances, std::size_t open = 0);
  /// Names the current instance, which is kept if it is the first to violate the claim.
  void about(Example example) { current_ = std::move(example); }

  // What is found on them

  void expect(bool holds, const std::string& otherwise);
  /// Expects value <= bound, and keeps the worst case.
  void expect_at_most(const Fraction& value, const Fraction& bound, const std::string& what);
  /// Like expect_at_most, for a bound that is not promised here.
  void observe(const Fraction& value, const Fraction& bound);
  void measure(ClaimPlot plot, const SeriesName& series, double x, double y);
  void measure_exact(ClaimPlot plot, const SeriesName& series, const Fraction& x,
                     const Fraction& y);
  /// Keeps the holder of a record, unless there is a counterexample to keep.
  void keep_record(Example holder);

  // The code under test

  [[nodiscard]] SolveResult solve(const Graph& graph, Algorithm algorithm = Algorithm::automatic,
                                  std::uint64_t seed = 1) const;
  /// The exact solver's proved optimum.
  [[nodiscard]] Half optimum(const Graph& graph) const;
  /// Shuffles the recipe, makes it the current instance and builds it.
  [[nodiscard]] ReducedGraph build(Recipe recipe);
  /// A seeded feasible solution of any quality, not always half-integral.
  [[nodiscard]] Solution any_solution(const Graph& graph);
  [[nodiscard]] std::uint64_t draw_shuffle();

 private:
  Finding finding_;
  std::optional<Example> current_;
  bool current_is_violated_ = false;
};

/// Runs the claim's test to its end.
[[nodiscard]] Finding test_claim(const Claim& claim, const TrialSettings& settings);

}  // namespace mfasp
