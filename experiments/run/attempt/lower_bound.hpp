// The lower bound that a run is credited with.
#pragma once

#include <optional>

#include "experiments/run/result.hpp"
#include "experiments/run/task.hpp"
#include "mfasp/fraction.hpp"
#include "models/model.hpp"

namespace mfasp {

/// The bound on a stabilizer's cost that follows from a solver's bound on the model's objective.
[[nodiscard]] Fraction cost_bound(const Model& model, const Fraction& objective);

/// `printed` is the bound on the cost that the solver's output states. A claim of optimality is a
/// bound too. One that a known solution refutes is not recorded.
void record_lower_bound(const Task& task, const std::optional<Fraction>& printed,
                        RunResult& result);

}  // namespace mfasp
