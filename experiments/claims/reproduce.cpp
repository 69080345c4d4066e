#include "experiments/claims/reproduce.hpp"

#include "core/parallel.hpp"

namespace mfasp {
namespace {

/// The paper numbers all its statements in one sequence. Each size follows its reduction's last.
std::uint64_t place_in_paper(const Claim& claim) {
  if (claim.name.starts_with("introduction")) return 0;
  if (claim.name.starts_with("mkec-size")) return 16;
  if (claim.name.starts_with("setcover-size")) return 21;
  return parse_unsigned(split(claim.name, '-').at(1)).value_or(1000);
}

}  // namespace

const std::vector<Claim>& claims() {
  static const std::vector<Claim> all = [] {
    std::vector<Claim> made;
    for (const auto& more : {algorithm_claims(), structure_claims(), mkec_claims(),
                             set_cover_claims(), further_claims(), search_claims()}) {
      made.insert(made.end(), more.begin(), more.end());
    }
    std::ranges::stable_sort(made, {}, place_in_paper);
    return made;
  }();
  return all;
}

std::vector<Claim> claims_named(const std::vector<std::string>& names) {
  const auto bare = [](const std::string& name) {
    std::string letters = lower_case(name);
    std::erase_if(letters, [](char c) { return c == '-' || c == '_' || c == ' '; });
    return letters;
  };
  std::vector<Claim> chosen;
  for (const std::string& name : names) {
    const auto found = std::ranges::find(claims(), bare(name),
                                         [&](const Claim& claim) { return bare(claim.name); });
    if (found == claims().end()) {
      const std::string hint = suggestion(name, names_of(claims()));
      throw InputError("unknown claim " + in_quotes(name),
                       hint.empty() ? "'mfasp reproduce --list' names them" : hint);
    }
    if (std::ranges::count(chosen, found->name, &Claim::name) == 0) chosen.push_back(*found);
  }
  return names.empty() ? claims() : chosen;
}

std::vector<Finding> test_claims(const std::vector<Claim>& chosen, const Settings& settings,
                                 const Advance& advance) {
  std::vector<Finding> findings(chosen.size());
  std::atomic<std::size_t> finished = 0;
  parallel_for(chosen.size(), thread_count(0), [&](std::size_t at) {
    if (Stop({}, settings.interrupt).requested()) return;
    Trial trial(chosen[at], settings);
    chosen[at].test(trial);
    findings[at] = std::move(trial.finding);
    advance(++finished, chosen.size());
  });
  std::erase_if(findings, [](const Finding& finding) { return finding.claim.name.empty(); });
  return findings;
}

}  // namespace mfasp
