#include "experiments/claims/variants.hpp"

#include <string>
#include <variant>

#include "generators/recipe.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "solver/solve.hpp"

namespace mfasp {

AnyVariant variant_of(const Recipe& recipe) {
  if (const auto* mkec = std::get_if<Mkec>(&recipe.problem)) return mkec->variant;
  return std::get<SetCover>(recipe.problem).variant;
}

Recipe recipe_of(AnyVariant variant) {
  if (is_mkec(variant)) return {Mkec{.source = {}, .variant = std::get<MkecVariant>(variant)}};
  return {SetCover{.source = {}, .variant = std::get<SetCoverVariant>(variant)}};
}

bool is_mkec(AnyVariant variant) { return std::holds_alternative<MkecVariant>(variant); }

bool is_sparse(AnyVariant variant) {
  return variant == AnyVariant(MkecVariant::sparse) ||
         variant == AnyVariant(SetCoverVariant::sparse);
}

bool is_padded(AnyVariant variant) { return variant == AnyVariant(MkecVariant::paper); }

std::string problem_title(AnyVariant variant) {
  return is_mkec(variant) ? "Minimum k-Edge Coverage" : "Set Cover";
}

std::string variant_title(AnyVariant variant) {
  const bool is_the_papers = is_padded(variant) || variant == AnyVariant(SetCoverVariant::paper);
  return is_the_papers ? "the paper's graph" : variant_name(recipe_of(variant)) + " graph";
}

std::string algorithm_title(Algorithm algorithm) {
  switch (algorithm) {
    case Algorithm::automatic:
      return "exact solver";
    case Algorithm::heuristic:
      return "local search";
    case Algorithm::opt_approx:
      return "Theorem 2's algorithm";
    case Algorithm::fpt:
      return "Theorem 4's algorithm";
    case Algorithm::tutte_ones:
      return "Theorem 28's algorithm";
    case Algorithm::random:
      return "random stabilizers";
    default:
      return name_of(algorithm);
  }
}

}  // namespace mfasp
