// Formats of numbers that went through a spreadsheet, and have commas or bars for their blanks.
#pragma once

#include "io/text/input.hpp"

namespace mfasp {

/// Makes blanks of them, if the first two lines have no other separator.
void blank_out_separators(Input& input);

}  // namespace mfasp
