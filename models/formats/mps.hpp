// MPS, the oldest format of the MILP solvers.
#pragma once

#include "io/bytes/output.hpp"
#include "models/model.hpp"

namespace mfasp {

void write_mps(Output& output, const Model& model);

}  // namespace mfasp
