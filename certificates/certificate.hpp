// The folder with which a referee can check an optimum. docs/certificates.md describes it.
#pragma once

#include <string>
#include <vector>

#include "io/stored/record_file.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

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

}  // namespace mfasp
