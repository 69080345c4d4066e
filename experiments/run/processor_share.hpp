// A limit on the wall-clock time is unfair to a solver that had to wait for the processor.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "experiments/run/result.hpp"

namespace mfasp {

/// Names the solvers with runs that got far less processor time than wall-clock time, if any.
[[nodiscard]] std::optional<std::string> processor_warning(const std::vector<RunResult>& results);

}  // namespace mfasp
