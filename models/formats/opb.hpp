// OPB, for pseudo-Boolean solvers. Variable i is column i.
#pragma once

#include "io/bytes/output.hpp"
#include "models/model.hpp"

namespace mfasp {

void write_opb(Output& output, const Model& model);
/// With the longer first line that the competition has had since 2024, and that clasp rejects.
void write_pb24(Output& output, const Model& model);

}  // namespace mfasp
