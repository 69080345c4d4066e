#include "experiments/claims/statements/sparse.hpp"

#include <algorithm>
#include <variant>
#include <vector>

#include "core/index.hpp"
#include "experiments/claims/checks/reduction.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/claims/variants.hpp"
#include "generators/recipe.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/recipe_maps.hpp"

namespace mfasp {
namespace {

constexpr MkecVariant mkec = MkecVariant::sparse;
constexpr SetCoverVariant set_cover = SetCoverVariant::sparse;

/// With t copies, the optimum is base + t (x - forced)/2. This is worked out apart from the maps.
struct SparseTerms {
  Index base;
  Index forced;
};

SparseTerms terms_of(const Recipe& recipe) {
  if (const auto* problem = std::get_if<Mkec>(&recipe.problem)) {
    return {static_cast<Index>(problem->k), 0};
  }
  const Remainder remainder = take_forced_sets(std::get<SetCover>(recipe.problem).source);
  return {count_of(remainder.elements), count_of(remainder.forced)};
}

/// Gives the recipe t copies, and returns its optimum with those.
CostFormula with_copies(Recipe& recipe, Index t) {
  set_copies(recipe, t);
  return [t, terms = terms_of(recipe)](const Fraction& x) {
    return (x - terms.forced) * t / 2 + terms.base;
  };
}

Index any_copies(Trial& trial) { return trial.random.between(1, 4); }

/// The least t with t (x - forced) >= 2 base, from which on the factor is stated.
Index fewest_copies_for_factor(const Recipe& recipe) {
  const auto [base, forced] = terms_of(recipe);
  const Index x = maps_of(recipe).source_search().exact_optimum({}).value_or(0);
  const Index unforced = std::max(1U, x - forced);
  return std::max(1U, (2 * base + unforced - 1) / unforced);
}

void check_optimum(Trial& trial, AnyVariant variant) {
  expect_on_all_sources(trial, variant, [&](Recipe& recipe) {
    const CostFormula cost = with_copies(recipe, any_copies(trial));
    expect_image_within(trial, recipe, cost);
    return ReductionStatement{cost};
  });
}

void check_back(Trial& trial, AnyVariant variant) {
  expect_on_all_sources(trial, variant, [&](Recipe& recipe) {
    return both_ways(with_copies(recipe, any_copies(trial)));
  });
}

void check_factor(Trial& trial, AnyVariant variant) {
  expect_on_all_sources(trial, variant, [](Recipe& recipe) {
    const Index t = fewest_copies_for_factor(recipe);
    return ReductionStatement{with_copies(recipe, t), twice_f};
  });
}

}  // namespace

std::vector<Claim> sparse_claims() {
  return {
      {"sparse-mkec-optimum", "Our sparse MkEC graph, optimum",
       "If the fewest vertices that span k edges are x, the sparse MkEC graph with t copies has "
       "the optimum k + tx/2.",
       [](Trial& trial) { check_optimum(trial, mkec); }},
      {"sparse-mkec-back", "Our sparse MkEC graph, map back",
       "On the sparse MkEC graph with t copies, a stabilizer of cost C maps back to at most 2(C − "
       "k)/t vertices.",
       [](Trial& trial) { check_back(trial, mkec); }},
      {"sparse-mkec-factor", "Our sparse MkEC graph, factor",
       "Theorem 13 holds for the sparse graph with t copies if tx ≥ 2k, where x is the fewest "
       "vertices that span k edges.",
       [](Trial& trial) { check_factor(trial, mkec); }},
      {"sparse-setcover-optimum", "Our sparse Set Cover graph, optimum",
       "If a least cover of n elements has x sets, the sparse Set Cover graph with t copies has "
       "the optimum n + tx/2.",
       [](Trial& trial) { check_optimum(trial, set_cover); }},
      {"sparse-setcover-back", "Our sparse Set Cover graph, map back",
       "On the sparse graph of n elements with t copies, a stabilizer of cost C maps back to at "
       "most 2(C − n)/t sets, besides those that every cover needs.",
       [](Trial& trial) { check_back(trial, set_cover); }},
      {"sparse-setcover-factor", "Our sparse Set Cover graph, factor",
       "Theorem 17 holds for the sparse graph with t copies if tx ≥ 2n, where a least cover of the "
       "n elements has x sets.",
       [](Trial& trial) { check_factor(trial, set_cover); }}};
}

}  // namespace mfasp
