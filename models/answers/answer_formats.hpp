// The list of the formats in which solvers answer, and how each is told from its text.
#pragma once

#include "models/answers/listing.hpp"

namespace mfasp {

/// Tells the format, and reads all of the file.
void read_listing(Listing& listing);

}  // namespace mfasp
