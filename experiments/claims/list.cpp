#include "experiments/claims/list.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/statements/bad_cases.hpp"
#include "experiments/claims/statements/densest.hpp"
#include "experiments/claims/statements/exact_algorithms.hpp"
#include "experiments/claims/statements/mkec.hpp"
#include "experiments/claims/statements/opt_approx.hpp"
#include "experiments/claims/statements/set_cover.hpp"
#include "experiments/claims/statements/sharp_factors.hpp"
#include "experiments/claims/statements/sizes.hpp"
#include "experiments/claims/statements/sparse.hpp"
#include "experiments/claims/statements/structure.hpp"
#include "experiments/claims/statements/tutte_ones.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

constexpr std::array groups_in_order{
    introduction_claims,     // The introduction
    densest_claims,          // Theorem 1
    opt_approx_claims,       // Theorem 2
    exact_algorithm_claims,  // Theorems 3 and 4
    structure_claims,        // Theorem 5 to Proposition 12
    mkec_claims,             // Theorem 13 to Lemma 16
    mkec_size_claims,
    set_cover_claims,  // Theorem 17 to Claim 21
    set_cover_size_claims,
    opt_approx_lemmas,  // Lemmas 22 to 25
    tutte_ones_claims,  // Theorem 28
    sparse_claims,      // Our own from here on
    sharp_factor_claims,
    bad_case_claims,
};

std::vector<Claim> all_claims() {
  std::vector<Claim> all;
  for (const auto group : groups_in_order) {
    for (const Claim& claim : group()) all.push_back(claim);
  }
  return all;
}

std::string without_punctuation(const std::string& name) {
  std::string letters = lower_case(name);
  std::erase_if(letters, [](char c) { return c == '-' || c == '_' || c == ' '; });
  return letters;
}

const Claim& claim_named(const std::string& name) {
  for (const Claim& claim : claims()) {
    if (without_punctuation(claim.name) == without_punctuation(name)) return claim;
  }

  const std::string cause = "unknown claim " + in_quotes(name);
  const std::string hint = suggestion(name, names_of(claims()));
  throw InputError(cause, hint.empty() ? "'mfasp reproduce --list' names them" : hint);
}

}  // namespace

const std::vector<Claim>& claims() {
  static const std::vector<Claim> all = all_claims();
  return all;
}

std::vector<Claim> claims_named(const std::vector<std::string>& names) {
  if (names.empty()) return claims();

  std::vector<Claim> chosen;
  for (const std::string& name : names) {
    const Claim& claim = claim_named(name);
    if (std::ranges::count(chosen, claim.name, &Claim::name) == 0) chosen.push_back(claim);
  }
  return chosen;
}

void require_takes_source(const Claim& claim) {
  if (claim.takes != Takes::nothing) return;

  std::vector<Claim> able = claims();
  std::erase_if(able, [](const Claim& one) { return one.takes == Takes::nothing; });
  throw InputError(claim.name + " draws its own instances, and takes no --source",
                   "these do: " + join(names_of(able), ", "));
}

}  // namespace mfasp
