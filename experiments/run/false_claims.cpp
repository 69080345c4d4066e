#include "experiments/run/false_claims.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/fraction.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

/// How far the cost may be off, if the value of each edge is off by the tolerance.
Fraction slack_of(const RunResult& result) {
  // Answers in block form are exact.
  if (form_of_graph_file(result.file) == Form::blocks) return 0;
  const Fraction edges = result.edges ? parse_fraction(result.edges->digits) : 1;
  return result.tolerance.value_or(0) * edges;
}

}  // namespace

void mark_false_claims(std::vector<RunResult>& results) {
  std::map<std::string, Fraction> least_costs;
  for (const RunResult& result : results) {
    if (!result.cost) continue;
    Fraction& least = least_costs.try_emplace(result.file, result.cost->value()).first->second;
    least = std::min(least, result.cost->value());
  }

  for (RunResult& result : results) {
    const bool claims = result.cost && result.claims_optimal.value_or(false);
    if (!claims || result.status == RunStatus::false_claim) continue;

    const Fraction& least = least_costs.at(result.file);
    if (result.cost->value() <= least + slack_of(result)) continue;
    result.conclude(RunStatus::false_claim,
                    "claimed optimal, but another solver attained " + to_string(least));
    result.lower_bound.reset();
  }
}

}  // namespace mfasp
