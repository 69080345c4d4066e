// When an answer comes too late to count. A solver must be left some time to write, but what it
// finds in that time would be an unfair gain. So a late answer is verified, and is counted apart.
#pragma once

#include "experiments/run/result.hpp"

namespace mfasp {

/// The seconds from its start within which a solver must have written its answer.
[[nodiscard]] double seconds_until_due(double time_limit);

/// A table of version 1 does not say when an answer was written, so the end of its run decides.
[[nodiscard]] bool came_late(const RunResult& result);

}  // namespace mfasp
