#include "reductions/validation/judge.hpp"

#include "reductions/roundtrip.hpp"

namespace mfasp {
namespace {

using Outcome = Judgement::Outcome;

/// After an optimal stabilizer, the map back gets one from each of these.
constexpr std::array poor_algorithms{Algorithm::tutte_ones, Algorithm::random, Algorithm::random,
                                     Algorithm::random};

/// Bounds often decide a range long before the optimum is proved, so a short search comes first.
constexpr double glance_seconds = 0.1;

AnyResult solve_built(const Built& built, const SolveOptions& options) {
  const auto* blocks = std::get_if<BlockGraph>(&built.graph);
  return blocks != nullptr ? in_any_form(solve_blocks(*blocks, options))
                           : in_any_form(solve(std::get<Graph>(built.graph), options));
}

struct Case {
  const SourceProblem& problem;
  const Source& source;
  const Built& built;
  Judgement judgement;
  AnyResult best{};

  void fail(const AnyResult& result, const char* kind, const Fraction& expected,
            const Fraction& found, std::string reason) {
    judgement.outcome = Outcome::failed;
    Counterexample& wrong = judgement.wrong.emplace(Counterexample{
        source, built.graph, result.stabilizer, expected, found, kind, std::move(reason)});
    wrong.lower_bound = best.lower_bound;
    wrong.names = built.names;
    wrong.instance = built.instance;
    wrong.has_graph = !built.target;
    wrong.original = source;
  }

  /// The optimum is proved to lie from `least` to `most`. The case stays open unless that decides.
  void check_claim(const Fraction& least, const Fraction& most) {
    const auto& [low, high] = judgement.claim;
    if (low.value_or(least) <= least && most <= high.value_or(most))
      judgement.outcome = Outcome::passed;
    const bool below = low && most < *low;
    const bool above = high && least > *high;
    if (!below && !above) return;

    const Fraction claimed = below ? *low : *high;
    const Fraction found = below ? most : least;
    const std::string proved = least == most ? "" : below ? "at most " : "at least ";
    const std::string stated = low == high ? "" : below ? "at least " : "at most ";
    fail(best, "cost", claimed, found,
         concat(built.target ? "the target's" : "the graph's", " optimum is ", proved,
                to_string(found), ", not ", stated, to_string(claimed), "; the source's is ",
                to_string(judgement.x)));
  }

  void check_cost(const SolveOptions& options) {
    best = solve_built(built, options);
    check_claim(best.lower_bound, best.cost);
  }

  /// Nothing if the solution is infeasible; `why` may then gain the cause.
  std::optional<Fraction> value_back(const AnyResult& result, std::string& why) const {
    if (built.back_value) return built.back_value(result.stabilizer);
    if (!problem.value) throw InputError("to judge a map back, the problem needs a value function");
    Members members = built.back(result.stabilizer);
    if (problem.fault == nullptr) return problem.value(source, members);
    sort_unique(members);
    const auto fault = problem.fault(source, members);
    if (fault) why = *fault;
    return fault ? std::nullopt : problem.value(source, members);
  }

  void check_back(const AnyResult& result) {
    std::string why = "the problem's value function calls it infeasible";
    const std::optional<Fraction> value = value_back(result, why);
    std::string told = concat("a stabilizer of cost ", to_string(result.cost), " maps back to ");
    if (!value) return fail(result, "back", best.cost, result.cost, told + "no solution: " + why);

    const Fraction& x = judgement.x;
    const auto [larger, smaller] = problem.maximize ? std::pair(x, *value) : std::pair(*value, x);
    told +=
        concat("a solution of value ", to_string(*value), ", where the optimum is ", to_string(x));
    if (larger < smaller) return fail(result, "back", x, *value, told + "; it cannot be better");
    if (!best.optimal) {
      if (built.factor) judgement.outcome = Outcome::open;
      return;
    }

    // Over an optimum of 0, a ratio is either 1 or has no value.
    const auto f = ratio(result.cost, best.cost);
    const auto found = ratio(larger, smaller);
    if (!f) return;
    if (found) judgement.worst = std::max(judgement.worst, std::optional(std::pair(*found, *f)));
    judgement.unbounded = judgement.unbounded || !found;
    const auto bound = built.factor ? built.factor(*f, x) : std::nullopt;
    if (bound && smaller < 0) throw InputError("a factor needs values that are not negative");
    if (!bound || larger <= *bound * smaller) return;
    fail(result, "factor", found ? *bound : x, found.value_or(*value),
         concat(told, "; at f = ", to_string(*f), " the claimed factor is ", to_string(*bound)));
  }
};

}  // namespace

Judgement judge(const SourceProblem& problem, const TimedBuilder& build, const Source& source,
                const ValidateOptions& options, const Stop& stop) try {
  const std::optional<Built> built = build(source, stop);
  if (!built) return {Outcome::skipped};
  const bool maps_back = built->back || built->back_value;
  if (!built->cost == !built->range)
    throw InputError("a reduction claims either a cost or a range");
  if (built->factor && !maps_back) throw InputError("a factor needs a map back");
  if (built->target && maps_back) throw InputError("another target has no stabilizer to map back");

  const auto seconds = [&] {
    return std::min(options.case_seconds, stop.seconds_left().value_or(options.case_seconds));
  };
  const std::optional<Fraction> x = problem.optimum(source, Stop(seconds(), options.interrupt));
  if (!x) return {};
  const auto cost = built->cost ? std::optional(built->cost(*x)) : std::nullopt;
  const CostRange claim = cost ? CostRange{cost, cost} : built->range(*x);
  if (!claim.low && !claim.high && !maps_back) return {Outcome::skipped};

  Case one{problem, source, *built, {Outcome::open, *x, claim}};
  if (built->target) {
    const Fraction optimum = built->target();
    one.check_claim(optimum, optimum);
    return std::move(one.judgement);
  }
  SolveOptions solving{.time_limit = std::min(glance_seconds, seconds()),
                       .threads = 1,
                       .interrupt = options.interrupt,
                       .exact = true};
  if (claim.low != claim.high && !built->factor) one.check_cost(solving);
  solving.time_limit = seconds();
  if (one.judgement.outcome == Outcome::open) one.check_cost(solving);
  if (!maps_back || one.judgement.wrong) return std::move(one.judgement);

  one.check_back(one.best);
  solving.seed = seed_for(to_string(source), options.seed);
  for (const Algorithm algorithm : poor_algorithms) {
    solving.algorithm = algorithm;
    ++solving.seed;
    if (!one.judgement.wrong) one.check_back(solve_built(*built, solving));
  }
  return std::move(one.judgement);
} catch (const Stopped&) {
  return {};
} catch (const InputError& error) {
  const std::string shown = concat("with ", to_string(source, 1), " (numbered from 1)");
  throw InputError(
      concat("on the source ", source.own.has_value() ? source.text : shown, ": ", error.what()));
}

}  // namespace mfasp
