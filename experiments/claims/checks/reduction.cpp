#include "experiments/claims/checks/reduction.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>

#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/index.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "experiments/claims/checks/covers.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/claims/variants.hpp"
#include "generators/recipe.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/validate.hpp"
#include "reductions/comparison.hpp"
#include "reductions/maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"
#include "reductions/validation/built_in.hpp"

namespace mfasp {
namespace {

/// The sizes up to which all sources are tried, and how many larger ones follow.
constexpr Index listed_vertices = 5;
constexpr Index listed_sets_and_elements = 8;
constexpr Index further_sizes_if_thorough = 2;
constexpr std::uint64_t larger_sources = 20;
constexpr std::uint64_t larger_sources_if_thorough = 400;
constexpr double case_seconds = 60;

/// On one thread, since the statements draw from the trial's random numbers.
ValidateOptions options_for(Trial& trial, AnyVariant variant) {
  const bool thorough = trial.settings.thorough;
  const Index listed = is_mkec(variant) ? listed_vertices : listed_sets_and_elements;
  return {.seconds = {},
          .up_to = thorough ? listed + further_sizes_if_thorough : listed,
          .larger = thorough ? larger_sources_if_thorough : larger_sources,
          .case_seconds = case_seconds,
          .seed = trial.random.next(),
          .threads = 1,
          .only = trial.settings.only};
}

Built built_for(Trial& trial, const Recipe& recipe, const ReductionStatement& statement) {
  const Maps maps = trial.settings.maps(recipe);
  Built built = built_from(maps, trial.draw_shuffle());
  built.cost = statement.cost;
  if (!statement.factor) {
    built.back = nullptr;
    return built;
  }

  // Validation asks for the factor just after each map back, so the two can share the cover's size.
  const auto size = std::make_shared<std::size_t>();
  built.back = [size, back = built.back](const Built::SomeStabilizer& stabilizer) {
    Members members = back(stabilizer);
    *size = members.size();
    return members;
  };
  built.factor = [&trial, size, statement](const Fraction& f, const Fraction& x) {
    const BothRatios ratios{f, Fraction(*size) / x};
    const std::optional<Fraction> bound = statement.factor(f, x);
    if (bound) trial.observe(ratios.cover, *bound);
    if (statement.seen) statement.seen(ratios, x);
    return bound;
  };
  return built;
}

}  // namespace

ReductionStatement both_ways(const CostFormula& cost) {
  const auto factor = [cost](const Fraction& f, const Fraction& x) {
    const Fraction cost_of_a_member = cost(1) - cost(0);
    const Fraction most_members = (f * cost(x) - cost(0)) / cost_of_a_member;
    return most_members / x;
  };
  return {cost, factor};
}

std::optional<Fraction> twice_f(const Fraction& f, const Fraction& /*x*/) { return f * 2; }

void expect_on_all_sources(Trial& trial, AnyVariant variant, const StatementFor& statement_for) {
  const Recipe kind = recipe_of(variant);
  const Builder builder = [&](const Source& source) -> std::optional<Built> {
    Recipe recipe = with_source(kind, source);
    const std::optional<ReductionStatement> statement = statement_for(recipe);
    trial.about({recipe});
    if (!statement) return std::nullopt;
    return built_for(trial, recipe, *statement);
  };
  if (trial.settings.only && !builder(*trial.settings.only)) return;

  trial.once([&] {
    const Validation report = validate(problem_name(kind), builder, options_for(trial, variant));
    trial.count_as(report.cases, report.open);
    if (!report.counterexample) return;

    // The recipe is kept as the statement adjusts it.
    Recipe recipe = with_source(kind, report.counterexample->source);
    (void)statement_for(recipe);
    trial.about({recipe});
    trial.expect(false, report.counterexample->reason);
  });
}

void expect_image_within(Trial& trial, const Recipe& recipe, const CostFormula& cost) {
  trial.about({recipe});
  const ReducedGraph reduced(trial.settings.maps(recipe), {.form = Form::blocks});
  const Members cover = random_wasteful_cover(trial.random, reduced.maps());
  trial.expect(Fraction(cost_of(reduced.map_forward(cover))) <= cost(cover.size()),
               "a cover's image costs more than the formula");
}

BothRatios expect_cover_within_bound(Trial& trial, const ReducedGraph& reduced,
                                     const Stabilizer& stabilizer, Index x) {
  const Fraction cost = stabilizer.cost();
  const std::size_t size = reduced.map_back(solution_of(stabilizer)).members.size();
  const Fraction bound = reduced.maps().size_bound(cost);

  trial.expect(size >= x, "the cover is smaller than brute force allows");
  trial.expect(size <= bound, concat("a stabilizer of cost ", to_string(cost), " maps back to ",
                                     size, " members, more than ", to_string(bound)));
  return {ratio(cost, reduced.maps().cost_of(x)).value_or(1), Fraction(size, x)};
}

void expect_cover_ratio_at_most(Trial& trial, const BothRatios& ratios, const Fraction& bound) {
  trial.expect_at_most(ratios.cover, bound,
                       concat("at f = ", to_string(ratios.f), " the cover's ratio"));
}

}  // namespace mfasp
