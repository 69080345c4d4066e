// Testing what a claim says of a reduction. Here x is the optimum of the source, and a stabilizer
// costs f times the least.
#pragma once

#include <functional>
#include <optional>

#include "core/index.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/claims/variants.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/reduced_graph.hpp"

namespace mfasp {

/// The cost of the stabilizer that belongs to a cover of x members.
using CostFormula = std::function<Fraction(const Fraction& x)>;
/// The most that a stabilizer maps back to, over x. Nothing where no factor is claimed.
using FactorFormula = std::function<std::optional<Fraction>(const Fraction& f, const Fraction& x)>;

/// A stabilizer, and the cover that it maps back to, each over its optimum.
struct BothRatios {
  Fraction f;
  Fraction cover;
};

/// What a claim says of the reduction of one source.
struct ReductionStatement {
  CostFormula cost;
  /// Without it, no stabilizer is mapped back.
  FactorFormula factor{};
  /// If given, told of each stabilizer that is mapped back.
  std::function<void(const BothRatios&, const Fraction& x)> seen{};
};

/// The formula holds both ways: a stabilizer maps back to no more members than it allows.
[[nodiscard]] ReductionStatement both_ways(const CostFormula& cost);

/// The paper's factor.
[[nodiscard]] std::optional<Fraction> twice_f(const Fraction& f, const Fraction& x);

/// It may adjust the recipe, and gives nothing to skip its source.
using StatementFor = std::function<std::optional<ReductionStatement>(Recipe&)>;

/// Validates the statement on all small sources and some larger ones.
void expect_on_all_sources(Trial& trial, AnyVariant variant, const StatementFor& statement_for);

/// Expects that a random cover maps to a stabilizer that costs at most what the formula says.
void expect_image_within(Trial& trial, const Recipe& recipe, const CostFormula& cost);

/// Maps a stabilizer back, and expects a cover within the reduction's own bound on its size.
BothRatios expect_cover_within_bound(Trial& trial, const ReducedGraph& reduced,
                                     const Stabilizer& stabilizer, Index x);

void expect_cover_ratio_at_most(Trial& trial, const BothRatios& ratios, const Fraction& bound);

}  // namespace mfasp
