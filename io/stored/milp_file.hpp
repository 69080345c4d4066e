// Models for other solvers, in CPLEX's LP format or in MPS.
#pragma once

#include "core/milp.hpp"
#include "io/bytes/output.hpp"

namespace mfasp {

/// The objective is divided by `divisor`, 1 or 2. Solvers disagree on how a file states a constant,
/// so it becomes the cost of a column that a row fixes at 1.
void write_lp(Output& output, Milp milp, Amount divisor);
void write_mps(Output& output, Milp milp, Amount divisor);

}  // namespace mfasp
