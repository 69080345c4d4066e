#include "experiments/claims/list.hpp"

#include <algorithm>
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

struct Section {
  const char* heading;
  std::vector<std::vector<Claim>> groups;
};

std::vector<Section> sections() {
  return {
      {"Section 1: the introduction", {introduction_claims()}},
      {"Section 3: the structure of an optimum", {structure_claims()}},
      {"Section 4.1: the reduction from Densest k-Subgraph",
       {densest_claims(), mkec_claims(), mkec_size_claims()}},
      {"Section 4.2: the reduction from Set Cover", {set_cover_claims(), set_cover_size_claims()}},
      {"Section 5: graphs in which no component is a single vertex",
       {opt_approx_claims(), factor_critical_claims()}},
      {"Section 6: small Tutte sets, and many components", {fpt_claims(), tutte_ones_claims()}},
      {"Our own additions",
       {tight_opt_approx_claims(), sparse_claims(), sharp_factor_claims(), bad_case_claims()}}};
}

std::vector<Claim> all_claims() {
  std::vector<Claim> all;
  for (const Section& section : sections()) {
    for (const std::vector<Claim>& group : section.groups) {
      for (const Claim& claim : group) all.emplace_back(claim).section = section.heading;
    }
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
