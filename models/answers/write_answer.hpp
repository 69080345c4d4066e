// Our solution as an answer to a model, in the way that a solver would give it.
#pragma once

#include "core/solution.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "models/formats/model_formats.hpp"
#include "models/model.hpp"

namespace mfasp {

/// A solution of `graph` as a point of its roots, structural or plain model, which costs no
/// more. It must have its witness.
[[nodiscard]] Values values_of(const Model& model, const Graph& graph, const Solution& valid);

/// Writes a point as solvers of this format write their answers, and returns its objective.
Fraction write_answer(Output& output, const ModelFormat& format, const Model& model,
                      const Values& values);

}  // namespace mfasp
