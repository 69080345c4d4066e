// How the run of one solver on one instance ended. docs/results.md says what each means.
#pragma once

#include <string>
#include <vector>

namespace mfasp {

enum class RunStatus {
  optimal,
  feasible,
  timeout,
  out_of_memory,
  crash,
  invalid,
  false_claim,
  refused,
  below_bound,
  killed,
  lost,
  gave_up
};

/// As results.csv has them, in the order of the enumeration.
[[nodiscard]] const std::vector<std::string>& enumerator_names(RunStatus);
[[nodiscard]] const std::string& name_of(RunStatus status);

/// Whether the run ended in time with a valid answer, against which nothing speaks.
[[nodiscard]] bool is_success(RunStatus status);
/// Whether it says something of the solver. If not, the next `run` repeats the task.
[[nodiscard]] bool is_final(RunStatus status);

}  // namespace mfasp
