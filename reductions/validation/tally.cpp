#include "reductions/validation/tally.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/decide.hpp"

namespace mfasp {
namespace {

/// The report names so many values of x, and sums up the rest.
constexpr std::size_t most_named_answers = 12;

}  // namespace

void CaseTally::count(CaseDecision decision, Index size) {
  if (decision.outcome == CaseOutcome::skipped) {
    ++report_.skipped;
    return;
  }
  if (decision.outcome == CaseOutcome::open) {
    ++report_.open;
    return;
  }

  ++report_.cases;
  ++report_.extended_answers[decision.x];
  report_.counterexample = std::move(decision.counterexample);
  largest_size_ = std::max(largest_size_, size);

  const auto& [low, high] = decision.claim;
  if (low == Extended::minus_infinity() && high.finite()) ++upper_claims_;
  if (high == Extended::infinity() && low.finite()) ++lower_claims_;

  if (decision.has_infinite_ratio) ++infinite_ratios_;
  worst_ = std::max(worst_, decision.worst);
}

Validation CaseTally::report(const std::string& size_name, const std::string& tried) const {
  Validation report = report_;
  report.covered = covered(size_name, tried);
  report.answered = answered();
  for (const auto& [x, times] : report.extended_answers) {
    if (const auto finite = x.finite()) report.answers[*finite] = times;
  }
  if (worst_) {
    report.worst_ratio = worst_->ratio;
    report.worst_f = worst_->f;
  }
  return report;
}

std::string CaseTally::covered(const std::string& size_name, const std::string& tried) const {
  std::string text =
      report_.cases == 0 ? "no case was decided" : counted(report_.cases, "case") + " decided";
  if (largest_size_ > 0) text += concat(", the largest with ", largest_size_, ' ', size_name);
  return concat(text, "; tried ", tried, "; ", with_commas(concat(report_.skipped)), " skipped; ",
                with_commas(concat(report_.open)), " open");
}

std::string CaseTally::answered() const {
  if (report_.cases == 0) return "";

  std::vector<std::string> parts;
  std::size_t unnamed = report_.cases;
  for (const auto& [x, times] : report_.extended_answers) {
    if (parts.size() == most_named_answers) break;
    parts.push_back(concat(to_string(x), " in ", counted(times, "case")));
    unnamed -= times;
  }
  if (unnamed > 0) parts.push_back("more in " + counted(unnamed, "case"));

  std::string text = "x was " + join(parts, ", ");
  if (parts.size() == 1) text += ", so every other answer is UNTESTED";
  if (upper_claims_ + lower_claims_ > 0) {
    text += concat("; the claim was an upper bound in ", counted(upper_claims_, "case"),
                   " and a lower bound in ", with_commas(concat(lower_claims_)));
  }
  if (infinite_ratios_ > 0) {
    text += concat("; in ", counted(infinite_ratios_, "case"),
                   " the map back missed by an infinite ratio, which the worst ratio leaves out");
  }
  return text;
}

}  // namespace mfasp
