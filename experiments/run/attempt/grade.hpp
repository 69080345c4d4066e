// The status that an answer deserves by itself, however the solver's run ended.
#pragma once

#include <optional>
#include <string>

#include "experiments/run/result.hpp"
#include "experiments/run/solvers/cost_trace.hpp"
#include "experiments/run/task.hpp"
#include "mfasp/fraction.hpp"
#include "models/model.hpp"

namespace mfasp {

/// What a solver has printed beside its answer.
struct Remarks {
  /// On the cost of a stabilizer.
  std::optional<Fraction> lower_bound{};
  bool claims_optimal = false;
  std::optional<PrintedCost> best_printed{};
};

/// Sets the status and, for a valid solution, its cost and all that follows from that.
[[nodiscard]] RunResult grade_solution(const Task& task, const std::string& solution,
                                       const Remarks& remarks);

/// The same for an answer to a model. It is turned into the file `solution`, and graded as that.
[[nodiscard]] RunResult grade_answer(const Task& task, const Model& model,
                                     const std::string& answer, const std::string& solution,
                                     const Remarks& remarks);

}  // namespace mfasp
