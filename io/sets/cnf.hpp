// DIMACS CNF: "p cnf variables clauses", then each clause's literals and a 0, whatever the lines.
// SATLIB closes its files with a line "%" and a line "0".
#pragma once

#include "core/formula.hpp"
#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// With the literals of each clause as the file has them.
[[nodiscard]] Formula read_formula(Input& input);
[[nodiscard]] SetSystem read_cnf(Input& input);

void write_cnf(Output& output, const SetSystem& system);

}  // namespace mfasp
