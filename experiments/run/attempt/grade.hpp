// The status that an answer deserves by itself, however the solver's run ended.
#pragma once

#include <string>

#include "experiments/run/result.hpp"
#include "experiments/run/task.hpp"
#include "models/model.hpp"

namespace mfasp {

/// Sets the status and, for a valid solution, its cost and all that follows from that.
[[nodiscard]] RunResult grade_solution(const Task& task, const std::string& solution);

/// The same for an answer to a model. It is turned into the file `solution`, and graded as that.
[[nodiscard]] RunResult grade_answer(const Task& task, const Model& model,
                                     const std::string& answer, const std::string& solution);

}  // namespace mfasp
