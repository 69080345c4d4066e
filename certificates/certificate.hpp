// The folder with which a referee can check an optimum. docs/certificates.md describes it.
#pragma once

#include "core/stop.hpp"
#include "models/answer.hpp"

namespace mfasp {

struct Certified {
  Half cost;  ///< of the best solution that we know
  Half lower_bound;
  std::string failure{};  ///< why there is no certificate; empty if there is one
};

/// A certificate goes into the folder only after check.py has accepted it. Of the options, the time
/// limit, the interrupt and the progress count. Throws InputError if SCIP or Python is missing.
Certified make_certificate(const Graph& graph, const std::string& into, const SolveOptions& how,
                           const std::vector<std::string>& ignored);
Certified make_certificate(const Record& record, const std::string& into, const SolveOptions& how,
                           const std::vector<std::string>& ignored);

/// Has the program `scip` prove that the point is optimal, into proof.vipr,
/// proof-2.vipr and so on. The files of its last run stay in the subfolder scip. `reached` is told
/// of lower bounds. Returns what went wrong, if anything.
[[nodiscard]] std::string prove(const std::string& scip, const Model& model, const Values& point,
                                const std::string& folder, const Stop& stop,
                                const std::function<void(Amount)>& reached);

}  // namespace mfasp
