// Names are text, so a slip of the hand makes another vertex. A notice points that out.
#pragma once

#include "io/text/input.hpp"
#include "io/text/name_table.hpp"

namespace mfasp {

/// Notes names that are probably slips: "1.0" beside "1", "A" beside "a", or "NaN" among numbers.
void note_suspect_names(Input& input, const NameTable& names);

}  // namespace mfasp
