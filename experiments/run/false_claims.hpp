// One solver's valid answer can refute another's claim of optimality, where the manifest could not.
#pragma once

#include <vector>

#include "experiments/run/result.hpp"

namespace mfasp {

/// Each cost is judged by the tolerance of its own run.
void mark_false_claims(std::vector<RunResult>& results);

}  // namespace mfasp
