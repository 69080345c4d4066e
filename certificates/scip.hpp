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

struct ProofAttempt {
  /// What went wrong, if anything.
  std::string failure{};
  /// Whether it failed since SCIP has a better point than ours.
  bool found_cheaper = false;
};

/// Proves that the point is optimal, into proof.vipr, proof-2.vipr and so on, in place of any that
/// the folder has. After a failure, the files of SCIP's last run stay in the subfolder scip.
/// `reached` is told of lower bounds. Throws InputError if SCIP is needed and missing.
[[nodiscard]] ProofAttempt prove(const Model& model, const Values& point, const std::string& folder,
                                 const Stop& stop, const std::function<void(Amount)>& reached);

/// A proof about no variable, for a bound that needs none.
void write_empty_proof(const std::string& path);

}  // namespace mfasp
