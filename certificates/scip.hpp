// Having SCIP prove the optimum of a model in exact arithmetic.
//
// A part of a model shares no column with the rest. The search trees of parts multiply when SCIP
// gets them together, so those that need a search are proved one by one.
#pragma once

#include <functional>
#include <string>

#include "core/amount.hpp"
#include "core/stop.hpp"
#include "models/model.hpp"

namespace mfasp {

/// Has the program `scip` prove that the point is optimal, into proof.vipr,
/// proof-2.vipr and so on. The files of its last run stay in the subfolder scip. `reached` is told
/// of lower bounds. Returns what went wrong, if anything.
[[nodiscard]] std::string prove(const std::string& scip, const Model& model, const Values& point,
                                const std::string& folder, const Stop& stop,
                                const std::function<void(Amount)>& reached);

}  // namespace mfasp
