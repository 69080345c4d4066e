// Saving a finding's counterexample or record holder, with a command that shows it again.
#pragma once

#include <string>

#include "experiments/claims/experiment.hpp"
#include "experiments/claims/finding.hpp"

namespace mfasp {

/// Both are as seen from the folder of the findings.
struct SavedExample {
  std::string file;
  std::string replay;
};

/// Writes under witnesses/ in `folder`. The finding must have an example.
[[nodiscard]] SavedExample save_example(const Finding& finding, const ExperimentSettings& settings,
                                        const std::string& folder);

}  // namespace mfasp
