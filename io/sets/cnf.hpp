// DIMACS CNF: "p cnf variables clauses", then each clause's literals and a 0, whatever the lines.
// SATLIB closes its files with a line "%" and a line "0".
#pragma once

#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

[[nodiscard]] SetSystem read_cnf(Input& input);

void write_cnf(Output& output, const SetSystem& system);

}  // namespace mfasp
