// Taking the results of several runs together.
#pragma once

#include <string>
#include <vector>

#include "experiments/run/result.hpp"

namespace mfasp {

struct MergedResults {
  std::vector<RunResult> results;
  std::vector<std::string> notices;
};

/// The rows of these tables. Solvers that share a name but ran apart on one instance are told apart
/// by their model or their folder. Unless `mixed_limits`, several tables must agree in their
/// limits. Each claim of optimality is held against the answers of all.
[[nodiscard]] MergedResults merge_results(const std::vector<std::string>& paths,
                                          const std::string& encoding, bool mixed_limits);

}  // namespace mfasp
