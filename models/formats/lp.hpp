// CPLEX's LP format, which most MILP solvers read.
#pragma once

#include "io/bytes/output.hpp"
#include "models/model.hpp"

namespace mfasp {

void write_lp(Output& output, const Model& model);

}  // namespace mfasp
