#include "experiments/claims/statements/sharp_factors.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "experiments/claims/checks/attaining.hpp"
#include "experiments/claims/checks/reduction.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/claims/variants.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"

namespace mfasp {
namespace {

using Factor = Fraction (*)(const Fraction& f, const Fraction& x);

/// What the cost formula of the MkEC graph allows.
Fraction mkec_factor_by_cost(const Fraction& f, const Fraction& x) { return f + (f - 1) * 2 / x; }

Fraction mkec_factor(const Fraction& f, const Fraction& x) {
  return std::min(mkec_factor_by_cost(f, x), std::max<Fraction>(1, x - 1));
}

Fraction set_cover_factor(const Fraction& f, const Fraction& /*x*/) { return f * 2 - 1; }

/// Expects that the attaining instances meet each of these factors exactly.
void expect_attained(Trial& trial, AnyVariant variant, const std::vector<Factor>& factors) {
  for (const AttainingInstance& attaining : attaining_instances(variant)) {
    trial.once([&] {
      trial.about({attaining.recipe});
      const BothRatios ratios = attained_ratios(attaining, trial.settings.maps(attaining.recipe));
      for (const Factor factor : factors) {
        trial.expect(ratios.cover == factor(ratios.f, attaining.optimum),
                     "the bound is not attained");
      }
    });
  }
}

/// The factor is stated where a cover needs two members or more, besides the forced ones.
void expect_never_passed(Trial& trial, AnyVariant variant, Factor factor) {
  expect_on_all_sources(trial, variant, [&](const Recipe& recipe) {
    const Maps maps = maps_of(recipe);
    const auto cost = [at_0 = maps.cost_of(0), step = Half{maps.weight}](const Fraction& x) {
      return x * step + at_0;
    };
    const auto where_stated = [factor, forced = maps.forced.size()](const Fraction& f,
                                                                    const Fraction& x) {
      return x >= forced + 2 ? std::optional(factor(f, x)) : std::nullopt;
    };
    return ReductionStatement{cost, where_stated};
  });
}

void sharp_mkec(Trial& trial) {
  expect_attained(trial, MkecVariant::repaired, {mkec_factor_by_cost, mkec_factor});
  expect_never_passed(trial, MkecVariant::repaired, mkec_factor);
}

void sharp_set_cover(Trial& trial) {
  expect_attained(trial, SetCoverVariant::compact, {set_cover_factor});
  expect_never_passed(trial, SetCoverVariant::compact, set_cover_factor);
}

}  // namespace

std::vector<Claim> sharp_factor_claims() {
  return {{"sharp-mkec", "Our sharp factor for MkEC",
           "If the fewest vertices that span k edges are x, a stabilizer of f times the least cost "
           "maps back to at most min(f + 2(f − 1)/x, x − 1) times as many. On the repaired graph, "
           "disjoint edges beside a clique attain that.",
           sharp_mkec},
          {"sharp-setcover", "Our sharp factor for Set Cover",
           "If two sets or more are needed, a stabilizer of f times the least cost maps back to at "
           "most 2f − 1 times the fewest sets. The family greedy-trap attains that.",
           sharp_set_cover}};
}

}  // namespace mfasp
