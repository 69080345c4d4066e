#include "reductions/validation/decide.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/validate.hpp"
#include "reductions/comparison.hpp"
#include "reductions/validation/problem.hpp"
#include "solver/decomposed_graph.hpp"

namespace mfasp {
namespace {

/// After an optimal stabilizer, the map back gets one from each of these.
constexpr std::array poor_algorithms{Algorithm::tutte_ones, Algorithm::random, Algorithm::random,
                                     Algorithm::random};

/// Bounds often decide a range long before the optimum is proved, so a short search comes first.
constexpr double glance_seconds = 0.1;

// The values of Counterexample::kind.
constexpr const char* wrong_cost = "cost";
constexpr const char* wrong_back = "back";
constexpr const char* wrong_factor = "factor";

constexpr const char* negative_value = "a factor needs values that are not negative";

bool maps_back(const Built& built) { return built.back || built.back_value || built.solutions; }
bool has_own_target(const Built& built) { return built.target || built.extended_target; }

void require_consistent(const Built& built) {
  const std::array<bool, 3> claims{built.cost != nullptr, built.range != nullptr,
                                   built.extended_range != nullptr};
  if (std::ranges::count(claims, true) != 1) {
    throw InputError("a reduction claims either a cost or a range");
  }
  if (built.factor && !maps_back(built)) throw InputError("a factor needs a map back");
  if (has_own_target(built) && (built.back || built.back_value)) {
    throw InputError("another target has no stabilizer to map back", "list its solutions");
  }
  if (built.solutions && !has_own_target(built)) {
    throw InputError("only another target has solutions to list");
  }
}

/// The claim for a source of optimum x, in whichever of its three forms it was made.
ExtendedRange claim_of(const Built& built, const Extended& x) {
  if (built.extended_range) return built.extended_range(x);

  const std::optional<Fraction> finite = x.finite();
  if (!finite) throw InputError("its optimum is infinite", "state the claim as extended_range");
  if (built.cost) {
    const Fraction cost = built.cost(*finite);
    return {cost, cost};
  }

  const CostRange range = built.range(*finite);
  ExtendedRange claim;
  if (range.low) claim.low = *range.low;
  if (range.high) claim.high = *range.high;
  return claim;
}

bool holds_every_number(const ExtendedRange& range) {
  return range.low == Extended::minus_infinity() && range.high == Extended::infinity();
}

AnyResult solve_built(const Built& built, const SolveOptions& options) {
  return DecomposedGraph(AnyGraph(built.graph)).solve(options);
}

/// What a map back gave: the value of its solution, or else why that is infeasible.
struct MappedBack {
  std::optional<Fraction> value;
  std::string fault = "the problem's value function calls it infeasible";
};

/// A stabilizer or a solution of another target, with what it maps back to.
struct Mapping {
  /// As in "a stabilizer of cost 2".
  std::string name;
  Fraction value;
  /// Nothing if the optimum is not proved, or the ratio to it is not finite.
  std::optional<Fraction> f;
  MappedBack back;
};

/// The larger over the smaller. Nothing if that is 0 and the larger is not, or if it is negative.
std::optional<Fraction> ratio_either_way(const Fraction& one, const Fraction& other) {
  const auto [smaller, larger] = std::minmax(one, other);
  if (smaller < 0) return one == other ? std::optional<Fraction>(1) : std::nullopt;
  return ratio(larger, smaller);
}

/// We are not told whether the target is minimised, but one of the two must explain the list.
void require_plausible(const std::vector<TargetSolution>& solutions, const Extended& optimum) {
  if (solutions.empty()) {
    if (!optimum.finite()) return;
    throw InputError("the target has an optimum, but no solution is listed to map back");
  }

  const auto [least, most] = std::ranges::minmax_element(solutions, {}, &TargetSolution::value);
  if (!optimum.finite() || (least->value < optimum && optimum < most->value)) {
    throw InputError(concat("the target's optimum cannot be ", to_string(optimum),
                            ", since its solutions have values from ", to_string(least->value),
                            " to ", to_string(most->value)));
  }
}

class CaseDecider {
 public:
  CaseDecider(const SourceProblem& problem, const Source& source, const Built& built,
              const ValidateOptions& options, const Stop& stop)
      : problem_(problem), source_(source), built_(built), options_(options), stop_(stop) {}

  CaseDecision decide() && {
    const std::optional<Extended> x =
        problem_.optimum(source_, Stop(seconds_for_an_optimum(), options_.interrupt));
    if (!x) return {CaseOutcome::open};

    decision_.x = *x;
    decision_.claim = claim_of(built_, *x);
    if (holds_every_number(decision_.claim) && !maps_back(built_)) return {CaseOutcome::skipped};

    if (has_own_target(built_)) {
      const Extended optimum = built_.extended_target ? built_.extended_target() : built_.target();
      check_claim(optimum, optimum);
      if (maps_back(built_)) check_solutions(optimum);
    } else {
      check_graph();
      if (maps_back(built_)) check_map_back();
    }
    return std::move(decision_);
  }

 private:
  [[nodiscard]] double seconds_for_an_optimum() const {
    return std::min(options_.case_seconds, stop_.seconds_left().value_or(options_.case_seconds));
  }

  [[nodiscard]] SolveOptions solving_for(double seconds) const {
    return {.time_limit = seconds, .threads = 1, .interrupt = options_.interrupt, .exact = true};
  }

  [[nodiscard]] bool has_failed() const { return decision_.outcome == CaseOutcome::failed; }

  void fail(const char* kind, const Extended& expected, const Extended& found, std::string reason) {
    decision_.outcome = CaseOutcome::failed;
    decision_.counterexample = Counterexample{.source = source_,
                                              .graph = built_.graph,
                                              .stabilizer = best_.stabilizer,
                                              .expected = expected.finite().value_or(0),
                                              .found = found.finite().value_or(0),
                                              .kind = kind,
                                              .reason = std::move(reason),
                                              .lower_bound = best_.lower_bound,
                                              .names = built_.names,
                                              .instance = built_.instance,
                                              .has_graph = !has_own_target(built_),
                                              .original = source_,
                                              .extended_expected = expected,
                                              .extended_found = found};
  }

  /// The optimum is proved to lie from `least` to `most`. The case stays open unless that decides.
  void check_claim(const Extended& least, const Extended& most) {
    const auto& [low, high] = decision_.claim;
    if (low <= least && most <= high) decision_.outcome = CaseOutcome::passed;

    const bool below = most < low;
    const bool above = least > high;
    if (!below && !above) return;

    const Extended& claimed = below ? low : high;
    const Extended& found = below ? most : least;
    const char* const found_side = below ? "at most " : "at least ";
    const char* const claimed_side = below ? "at least " : "at most ";
    fail(wrong_cost, claimed, found,
         concat(has_own_target(built_) ? "the target's" : "the graph's", " optimum is ",
                least == most ? "" : found_side, to_string(found), ", not ",
                low == high ? "" : claimed_side, to_string(claimed), "; the source's is ",
                to_string(decision_.x)));
  }

  void search_and_check(double seconds) {
    best_ = solve_built(built_, solving_for(seconds));
    check_claim(Fraction(best_.lower_bound), Fraction(best_.cost));
  }

  void check_graph() {
    // Where no cost is claimed, the graph is solved only for the sake of the map back.
    const ExtendedRange& claim = decision_.claim;
    const bool needs_the_optimum =
        claim.low == claim.high || holds_every_number(claim) || built_.factor;
    if (!needs_the_optimum) search_and_check(std::min(glance_seconds, seconds_for_an_optimum()));
    if (decision_.outcome == CaseOutcome::open) search_and_check(seconds_for_an_optimum());
  }

  void check_map_back() {
    if (has_failed()) return;
    check_stabilizer(best_);

    SolveOptions solving = solving_for(seconds_for_an_optimum());
    solving.seed = seed_for(to_string(source_), options_.seed);
    for (const Algorithm algorithm : poor_algorithms) {
      if (has_failed()) return;
      solving.algorithm = algorithm;
      ++solving.seed;
      check_stabilizer(solve_built(built_, solving));
    }
    if (built_.factor && !best_.optimal && !has_failed()) decision_.outcome = CaseOutcome::open;
  }

  void check_stabilizer(const AnyResult& result) {
    check_back({.name = "a stabilizer of cost " + to_string(result.cost),
                .value = result.cost,
                .f = best_.optimal ? ratio(result.cost, best_.cost) : std::nullopt,
                .back = built_.back_value ? MappedBack{built_.back_value(result.stabilizer)}
                                          : valued(built_.back(result.stabilizer))},
               Fraction(best_.cost));
    if (auto& wrong = decision_.counterexample) wrong->stabilizer = result.stabilizer;
  }

  void check_solutions(const Extended& optimum) {
    if (has_failed()) return;
    const std::vector<TargetSolution> solutions = built_.solutions();
    require_plausible(solutions, optimum);

    for (const auto& [value, back, solution] : solutions) {
      if (built_.factor && (value < 0 || optimum < Fraction(0))) throw InputError(negative_value);

      const auto* members = std::get_if<std::vector<Index>>(&back);
      check_back({.name = "the target's solution of value " + to_string(value),
                  .value = value,
                  .f = ratio_either_way(value, optimum.finite().value_or(value)),
                  .back = members != nullptr ? valued(*members)
                                             : MappedBack{std::get<std::optional<Fraction>>(back)}},
                 optimum);
      if (auto& wrong = decision_.counterexample) {
        wrong->target_solution = solution;
        return;
      }
    }
  }

  [[nodiscard]] MappedBack valued(std::vector<Index> members) const {
    if (!problem_.value) {
      throw InputError("to check a map back, the problem needs a value function");
    }

    if (problem_.fault != nullptr) {
      sort_unique(members);
      if (const auto fault = problem_.fault(source_, members)) return {std::nullopt, *fault};
    }
    return {problem_.value(source_, members)};
  }

  [[nodiscard]] bool source_is_infeasible() const {
    return decision_.x == (problem_.maximize ? Extended::minus_infinity() : Extended::infinity());
  }

  /// A map back must give a solution if the source has one, and none beats the optimum.
  void check_back(const Mapping& mapping, const Extended& targets_optimum) {
    const auto& [value, fault] = mapping.back;
    if (!value) {
      if (source_is_infeasible()) return;
      fail(wrong_back, targets_optimum, mapping.value,
           concat(mapping.name, " maps back to no solution: ", fault));
      return;
    }

    const std::string maps_to =
        concat(mapping.name, " maps back to a solution of value ", to_string(*value),
               ", where the optimum is ", to_string(decision_.x));
    const bool beats_optimum = problem_.maximize ? *value > decision_.x : *value < decision_.x;
    if (beats_optimum) {
      fail(wrong_back, decision_.x, *value, maps_to + "; it cannot be better");
    } else if (mapping.f) {
      check_ratio(*mapping.f, *value, maps_to);
    }
  }

  /// Notes how far the solution's value is from the optimum, and checks any factor on that.
  void check_ratio(const Fraction& f, const Fraction& value, const std::string& maps_to) {
    const std::optional<Fraction> x = decision_.x.finite();
    if (!x) {
      if (built_.factor) throw InputError("a factor needs an optimum that is not unbounded");
      decision_.has_infinite_ratio = true;
      return;
    }

    const auto [smaller, larger] = std::minmax(*x, value);
    const std::optional<Fraction> found = ratio(larger, smaller);
    if (found) {
      decision_.worst = std::max(decision_.worst, std::optional(BackRatio{*found, f}));
    } else {
      decision_.has_infinite_ratio = true;
    }

    const std::optional<Fraction> bound = built_.factor ? built_.factor(f, *x) : std::nullopt;
    if (!bound) return;
    if (smaller < 0) throw InputError(negative_value);
    if (larger <= *bound * smaller) return;
    fail(wrong_factor, found ? *bound : *x, found.value_or(value),
         concat(maps_to, "; at f = ", to_string(f), " the claimed factor is ", to_string(*bound)));
  }

  const SourceProblem& problem_;
  const Source& source_;
  const Built& built_;
  const ValidateOptions& options_;
  const Stop& stop_;
  /// The best stabilizer that the search has found, with its lower bound.
  AnyResult best_{};
  CaseDecision decision_;
};

std::string place_of(const Source& source) {
  if (source.own.has_value()) return "on the source " + source.text;
  return concat("on the source with ", to_string(source, 1), " (numbered from 1)");
}

}  // namespace

CaseDecision decide_case(const SourceProblem& problem, const TimedBuilder& build,
                         const Source& source, const ValidateOptions& options, const Stop& stop) {
  try {
    const std::optional<Built> built = build(source, stop);
    if (!built) return {CaseOutcome::skipped};

    require_consistent(*built);
    return CaseDecider(problem, source, *built, options, stop).decide();
  } catch (const Stopped&) {
    return {CaseOutcome::open};
  } catch (const InputError& error) {
    throw error.within(place_of(source));
  }
}

}  // namespace mfasp
