// What the MaxSAT Evaluation and the Pseudo-Boolean Competition ask a solver to print: "s STATUS",
// "o COST" and "v VALUES", among lines that mean nothing.
#pragma once

#include "models/answers/listing.hpp"

namespace mfasp {

void read_competition(Listing& listing);

}  // namespace mfasp
